import type { Operation } from "../../model/model.js";

export const CLIENT = "client: $.Client";
export const OPTIONS = "options?: $.CallOptions";

const SAFE_METHODS = ["GET", "HEAD", "QUERY"];

/** Whether an operation is a query, and not a mutation. */
export function readsOnly({ method, asQuery }: Operation): boolean {
  return asQuery === true || SAFE_METHODS.includes(method);
}

/** How a key names its operation. */
export function routeOf({ method, path }: Operation): string {
  return `${method} ${path}`;
}

export function printFunction(name: string, parameters: readonly string[], type: string, expression: string): string {
  const short = `export function ${name}(${parameters.join(", ")}): ${type} {`;
  const head = short.length <= 120 ? short : `export function ${name}(\n  ${parameters.join(",\n  ")},\n): ${type} {`;
  return `${head}\n  return ${expression};\n}\n`;
}
