// `--tidy-names` for schemas: generics, numbered keys and the bodies that FastAPI makes up.
import { isObject } from "../../load/documents.js";
import type { Operation } from "../../normalize/api.js";
import { textOf } from "../../normalize/reader.js";
import type { Definition } from "../../normalize/schema.js";
import { typeName } from "../names.js";

/** Fastify keys its shared schemas `def-0`, `def-1` and so on, and keeps their IDs as titles. */
export function titleOfNumbered({ key, schema: { source } }: Definition): string | undefined {
  const title = /^def-\d+$/.test(key) && isObject(source) ? textOf(source["title"]) : undefined;
  // An ID may be a URL or the name of a file.
  return title?.replace(/^(?:\w+:\/)?\/(?:.*\/)?(?=[^/])|(?:\.schema)?\.json#?$/g, "");
}

function decoded(key: string): string {
  return key.replace(/(?:%[\dA-F]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll("%", ""), "hex").toString());
}

/** Rewrites .NET's ``Page`1[[Shop.Town, Shop, Version=1.0.0.0]]`` as `Page[Shop.Town]`. */
function withoutAssemblies(key: string): string {
  if (!/`\d/.test(key)) return key;
  const open: boolean[] = [];
  const bare = key.replace(/, (?:[\w.-]+(?=, Version=|\])|\w+=[\w.]+)/g, (text) => (key.includes("[[") ? "" : text));
  return bare.replace(/`\d+|[[\]]/g, (sign, index: number) => {
    if (sign === "]") return open.pop() ? "" : sign;
    if (sign !== "[") return "";
    const wrapsArgument = /[[,]/.test(bare.charAt(index - 1));
    open.push(wrapsArgument);
    return wrapsArgument ? "" : sign;
  });
}

/** Brackets after a name hold its arguments. Empty ones, and those that follow no name, mean a list. */
function withLists(key: string): string {
  const open: boolean[] = [];
  return key.replace(/\[\]|[[\]]/g, (sign, index: number) => {
    if (sign === "[") open.push(!/[\p{L}\d]/u.test(key.charAt(index - 1)));
    return sign === "[]" || (sign === "]" && open.pop()) ? " List " : " ";
  });
}

function genericNames(key: string): string[] {
  const text = decoded(key);
  if (!/[[<«`]/.test(text)) return [typeName(text)];
  const spelled = withLists(withoutAssemblies(text));
  return [spelled.replace(/(?<![\p{L}\d])(?:\p{L}[\p{L}\d]*\.)+(?=\p{L})/gu, ""), spelled].map(typeName);
}

/** Gives the tidier names of a schema, the best first. */
export function schemaTidier(operations: ReadonlyMap<Operation, string>): (definition: Definition) => string[] {
  const bodies = new Map<string, string>();
  for (const [{ id }, name] of operations) {
    // The second spelling is that of a shared request body, which converters name after its first operation.
    for (const key of id ? [`Body ${id}`, `${id} Body`].map(typeName) : []) if (!bodies.has(key)) bodies.set(key, name);
  }
  return (definition) => {
    const operation = bodies.get(typeName(definition.key));
    return operation ? [typeName(`${operation} body`)] : genericNames(titleOfNumbered(definition) ?? definition.key);
  };
}
