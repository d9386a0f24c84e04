import type { Operation } from "../model/model.js";
import { byOffset, byPageNumber } from "./counters.js";
import { byCursor, byLastItem, byLink } from "./cursors.js";
import { type Field, type Fields, wordOf } from "./fields.js";
import type { Pagination } from "./pagination.js";
import { listIn, pagedResponse } from "./response.js";

const READS = /(?:^|[^a-z])(?:list|search|query|find|filter|get|describe|scan|browse|fetch)(?![a-z])/;

/** A loop repeats the request, so a POST has to be named as a read. */
function isRead({ method, name, path }: Operation): boolean {
  const words = `${name} ${path.split("/").at(-1)}`.replace(/[A-Z](?=[a-z])/g, " $&").toLowerCase();
  return method === "GET" || method === "QUERY" || (method === "POST" && READS.test(words));
}

/** The arguments that could name a page. A member of `page`, as in `page[number]`, goes by both words. */
function candidates(inputs: readonly Field[]): Field[] {
  return inputs.flatMap((field) => {
    const [group, outer = "", inner] = field.path;
    if (group === "headers") return [];
    // A parameter that is declared in both places is sent in the body, with the rest of the request.
    const isInBodyToo = group === "query" && inputs.some(({ path }) => path[0] === "body" && path[1] === outer);
    if (isInBodyToo) return [];
    if (inner === undefined) return field;
    if (!/^pag(?:e|ing|ination)$/.test(wordOf(outer))) return [];
    return /^(?:number|token|index)$/.test(field.word) ? { ...field, word: `page${field.word}` } : field;
  });
}

/** Reads an operation by its names and types. What the server says of the next page comes before what we count. */
export function recognize(operation: Operation, fields: Fields): Pagination | undefined {
  if (!isRead(operation)) return undefined;
  const list = listIn(fields.outputs(operation, 2));
  if (!list) return undefined;
  const outputs = fields.outputs(operation, 3);
  const response = pagedResponse(outputs, list);
  const inputs = candidates(fields.inputs(operation, 2));
  const told =
    byCursor(inputs, response) ?? byLink(operation, inputs, response) ?? byLastItem(inputs, response, fields);
  if (told || !response.isCollection) return told;
  return byOffset(inputs, response) ?? byPageNumber(inputs, response);
}
