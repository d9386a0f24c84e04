// Reads the extensions that state how an operation pages, and checks them against its parameters and its response.
import type { Operation } from "../model/model.js";
import { firstNumbers } from "./counters.js";
import { argumentOf, type Field, type Fields } from "./fields.js";
import { fromAutoRest, fromFern, fromSpeakeasy, objectOf, type Statement } from "./other-generators.js";
import type { Pagination, Path } from "./pagination.js";
import { listIn, only, pagedResponse } from "./response.js";

export class UnusableExtension extends Error {}

const DEPTH = 4;
const SCALAR = ["string", "number", "union", "unknown"];
const KEYS: Record<Pagination["style"], readonly string[]> = {
  cursor: ["parameter", "next"],
  "last-item": ["parameter", "id"],
  offset: ["parameter", "first", "total"],
  page: ["parameter", "first", "current", "total", "totalPages"],
  "next-url": ["next"],
  "link-header": [],
};

function refuse(reason: string): never {
  throw new UnusableExtension(reason);
}

function styleOf(statement: Statement): Pagination["style"] {
  const style = statement["style"] as Pagination["style"];
  if (!Object.hasOwn(KEYS, style)) refuse(`its style is none of ${Object.keys(KEYS).join(", ")}`);
  const stray = Object.keys(statement).find((key) => !["style", "items", "hasMore", ...KEYS[style]].includes(key));
  return stray === undefined ? style : refuse(`the style ${style} has no key "${stray}"`);
}

/** `usualFirst` is the first page's number where nothing in the spec tells. */
function read(statement: Statement, operation: Operation, fields: Fields, usualFirst?: number): Pagination {
  const style = styleOf(statement);
  const outputs = fields.outputs(operation, DEPTH);
  const find = (key: string, kinds: readonly string[], among = outputs, holder = "the response"): Field => {
    const name = statement[key];
    if (typeof name !== "string") return refuse(`it does not name its ${key}`);
    const isNamed = ({ path }: Field, from: number): boolean => path.slice(from).join(".") === name;
    const field =
      among.find((it) => isNamed(it, 0)) ??
      (key === "parameter" ? only(among.filter((it) => isNamed(it, 1))) : undefined);
    if (!field) return refuse(`${holder} has no "${name}"`);
    return kinds.includes(field.shape.kind) ? field : refuse(`"${name}" is no ${kinds[0]}`);
  };
  const list = statement["items"] === undefined ? listIn(outputs) : find("items", ["array"]);
  if (list?.shape.kind !== "array") return refuse("it does not say which list holds the items");
  const response = pagedResponse(outputs, list);
  const fact = (key: "hasMore" | "total" | "totalPages" | "current", kinds = ["number", "string"]): Path | undefined =>
    (statement[key] === undefined ? response[key] : find(key, kinds))?.path;
  const layout = { items: list.path, hasMore: fact("hasMore", ["boolean"]) };

  if (style === "next-url" || style === "link-header") {
    if (operation.method !== "GET") refuse("links are followed only for GET");
    return style === "link-header"
      ? { style, ...layout }
      : { style, next: find("next", [...SCALAR, "object"]).path, ...layout };
  }
  const input = find("parameter", SCALAR, fields.inputs(operation, DEPTH), "the request");
  const parameter = argumentOf(input);
  if (style === "cursor") return { style, parameter, next: find("next", SCALAR).path, ...layout };
  if (style === "last-item") {
    return {
      style,
      parameter,
      id: find("id", SCALAR, fields.within(list.shape.items, [], DEPTH), "an item").path,
      ...layout,
    };
  }
  const first = statement["first"] ?? only(firstNumbers(input));
  if (first !== undefined && first !== 0 && first !== 1) return refuse("its first is neither 0 nor 1");
  if (style === "offset") return { style, parameter, first: first ?? 0, total: fact("total"), ...layout };
  const current = fact("current");
  const start = first ?? (current ? undefined : (usualFirst ?? refuse("it does not say whether first is 0 or 1")));
  return { style, parameter, first: start, current, total: fact("total"), totalPages: fact("totalPages"), ...layout };
}

/** What an extension states, or `false` if it rules a pager out. Throws an `UnusableExtension`. */
export function stated(key: string, value: unknown, operation: Operation, fields: Fields): Pagination | false {
  if (value === false) return false;
  const object = objectOf(value);
  if (key === "x-pagination") return read(object, operation, fields);
  if (key === "x-speakeasy-pagination") return read(fromSpeakeasy(object), operation, fields, 1);
  if (key === "x-fern-pagination") return read(fromFern(object), operation, fields, 1);
  const statement = fromAutoRest(object, operation.method);
  return statement && read(statement, operation, fields);
}
