// Collects, in one walk over every schema, what the later steps look up.
import type { Api, Media } from "../normalize/api.js";
import type { Definition, Schema } from "../normalize/schema.js";
import { isLeaf } from "./slots.js";
import { rootsOf, walk } from "./walk.js";
import { idStemOf } from "./words.js";

export interface Field {
  readonly name: string;
  readonly schema: Schema;
}

export interface SchemaIndex {
  /** The properties that may hold an ID or an entity. */
  readonly fields: readonly Field[];
  /** The schemas that carry `x-brand`. */
  readonly branded: readonly Schema[];
  /** The schemas that build on a reference, or offer a choice beside properties of their own. */
  readonly composed: readonly Schema[];
}

export function schemasOf(content: readonly Media[]): Schema[] {
  return content.map(({ schema, itemSchema }) => itemSchema ?? schema).filter((schema) => schema !== undefined);
}

/** Whether the spec's author chose the name. The key of a schema that sits inside another is only its pointer. */
export function isNamed({ origin, at }: Definition): boolean {
  return (
    origin === "component" ||
    (origin === "derived" && /#(?:\/[^/]*|.*\/(?:schemas|definitions|\$defs)\/[^/]*)?$/.test(at))
  );
}

/** Skips the schemas under `if`, `not` and the like, since they test values and give them no type. */
export function indexSchemas(api: Api): SchemaIndex {
  const [fields, branded, composed]: [Field[], Schema[], Schema[]] = [[], [], []];
  walk(rootsOf(api), (schema, name) => {
    if (schema.brand !== undefined) branded.push(schema);
    const isPlain = isLeaf(schema);
    if (!isPlain && (schema.allOf || (schema.properties && (schema.ref || schema.choices)))) composed.push(schema);
    if (typeof name !== "string") return;
    // Most properties are plain values that nothing calls an ID.
    const text = schema.doc?.text;
    if (!isPlain || idStemOf(name) !== undefined || (text && /id/i.test(text))) fields.push({ name, schema });
  });
  return { fields, branded, composed };
}
