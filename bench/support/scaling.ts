// Makes the inputs that show how cost grows with size.
import type { Document } from "./specs.js";

function prefixKeys<T>(prefix: string, map: unknown): Record<string, T> {
  return Object.fromEntries(Object.entries(map ?? {}).map(([key, value]) => [prefix + key, value]));
}

/** Each copy has its own paths, operations and components, and refers only to those. */
export function multiply(document: Document, times: number): Document {
  const text = JSON.stringify(document);
  const whole = { ...document, paths: {}, "x-webhooks": {}, components: {} as Document["components"] };
  for (let index = 0; index < times; index++) {
    const prefix = `c${index}-`;
    const copy: Document = JSON.parse(text.replace(/"#\/components\/\w+\/|"operationId":"/g, `$&${prefix}`));
    Object.assign(whole.paths, prefixKeys(`/c${index}`, copy.paths));
    Object.assign(whole["x-webhooks"], prefixKeys(prefix, copy["x-webhooks"]));
    for (const [kind, members] of Object.entries(copy.components)) {
      // Security requirements name their schemes without a reference.
      const renamed = kind === "securitySchemes" ? members : prefixKeys(prefix, members);
      whole.components[kind] = { ...whole.components[kind], ...renamed };
    }
  }
  return whole;
}

/** A next version with breaking changes: every tenth schema makes its properties optional. */
export function revise(document: Document): Document {
  const schemas = Object.entries(document.components["schemas"] ?? {}).map(([name, schema], index) => [
    name,
    index % 10 === 0 ? Object.assign({}, schema, { required: undefined }) : schema,
  ]);
  return { ...document, components: { ...document.components, schemas: Object.fromEntries(schemas) } };
}
