import type { JsonObject } from "../load/documents.js";

/** An extension that says how an operation pages, as it is written. It is read only when an output needs it. */
export interface PaginationExtension {
  readonly key: string;
  readonly value: unknown;
}

/** The first that an operation has wins. */
const KEYS = ["x-pagination", "x-speakeasy-pagination", "x-fern-pagination", "x-ms-pageable"];

export function paginationExtensionOf(operation: JsonObject, root: JsonObject): PaginationExtension | undefined {
  const key = KEYS.find((it) => operation[it] !== undefined);
  if (key === undefined) return undefined;
  // `true` stands for the value at the document's root.
  return { key, value: operation[key] === true ? (root[key] ?? true) : operation[key] };
}
