import type { Parameter } from "../../emit/declarations.js";
import type { Operation } from "../../model/model.js";

export const OPTIONS: Parameter = { name: "options", type: "$.CallOptions", optional: true };

const SAFE_METHODS = ["GET", "HEAD", "QUERY"];

/** Whether an operation is a query, and not a mutation. */
export function readsOnly({ method, asQuery }: Operation): boolean {
  return asQuery === true || SAFE_METHODS.includes(method);
}

/** How a key names its operation. */
export function routeOf({ method, path }: Operation): string {
  return `${method} ${path}`;
}
