import { inside, type Place } from "../diagnostics/findings.js";
import { isObject } from "../load/documents.js";
import type { Located, Reader } from "./reader.js";

const METHODS = new Set(["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"]);

export interface Endpoint {
  readonly method: string;
  /** The path item and those that it refers to. Where they say the same thing, a later one wins. */
  readonly items: readonly Located[];
  readonly operation: Located;
}

function chainOf(value: unknown, at: Place, reader: Reader): Located[] {
  // This reports references that lead nowhere or go in a circle.
  if (!reader.object(value, at)) return [];
  const items: Located[] = [];
  let current: Located<unknown> | undefined = { value, at };
  while (current && isObject(current.value)) {
    const reference: unknown = current.value["$ref"];
    items.unshift({ value: current.value, at: current.at });
    current = typeof reference === "string" ? reader.resolve(reference, current.at) : undefined;
  }
  return items;
}

/** The operations of a Path Item Object, whose own fields stand beside those that it refers to. */
export function endpointsOf(value: unknown, at: Place, reader: Reader): Endpoint[] {
  const items = chainOf(value, at, reader);
  const byMethod = new Map<string, Endpoint>();
  const add = (method: string, entry: unknown, place: Place): void => {
    const operation = reader.object(entry, place);
    if (operation) byMethod.set(method, { method, items, operation });
  };
  for (const source of items) {
    for (const key of Object.keys(source.value)) {
      if (METHODS.has(key.toLowerCase())) add(key.toUpperCase(), source.value[key], `${source.at}/${key}`);
    }
    const more = reader.object(source.value["additionalOperations"], `${source.at}/additionalOperations`);
    if (more) for (const [method, entry] of Object.entries(more.value)) add(method, entry, inside(more.at, method));
  }
  return [...byMethod.values()];
}
