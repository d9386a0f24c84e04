// One walk over every schema, for what the later steps look up.
import type { Api, Media } from "../normalize/api.js";
import type { Definition, Schema } from "../normalize/schema.js";

export interface Field {
  readonly name: string;
  readonly schema: Schema;
}

export interface Survey {
  readonly fields: readonly Field[];
  /** The schemas that carry `x-brand`. */
  readonly branded: readonly Schema[];
  /** The schemas that build on a reference, or offer a choice beside properties of their own. */
  readonly composed: readonly Schema[];
}

export function schemasOf(content: readonly Media[]): Schema[] {
  return content.flatMap(({ schema, itemSchema }) => itemSchema ?? schema ?? []);
}

/** Whether the spec's author chose the name. The key of a schema that sits inside another is only its pointer. */
export function isNamed({ origin, at }: Definition): boolean {
  return (
    origin === "component" ||
    (origin === "derived" && /#(?:\/[^/]*|.*\/(?:schemas|definitions|\$defs)\/[^/]*)?$/.test(at))
  );
}

/** Conditions are passed over: they test values, and give them no type. */
export function survey(api: Api): Survey {
  const [fields, branded, composed]: [Field[], Schema[], Schema[]] = [[], [], []];
  const all = new Set(api.definitions.map(({ schema }) => schema));
  for (const { parameters, body, responses } of api.operations) {
    for (const { schema } of [...parameters, ...responses.flatMap(({ headers }) => headers)]) all.add(schema);
    for (const schema of schemasOf([...responses, ...(body ? [body] : [])].flatMap(({ content }) => content)))
      all.add(schema);
  }
  for (const schema of all) {
    if (schema.brand !== undefined) branded.push(schema);
    if (schema.allOf || (schema.properties && (schema.ref || schema.choices))) composed.push(schema);
    for (const [name, member] of schema.properties ?? []) {
      fields.push({ name, schema: member });
      all.add(member);
    }
    for (const member of [schema.items, schema.additionalProperties, schema.propertyNames, schema.contentSchema])
      if (member) all.add(member);
    for (const members of [schema.allOf, schema.prefixItems, schema.patternProperties?.values()])
      for (const member of members ?? []) all.add(member);
    for (const { members } of schema.choices ?? []) for (const member of members) all.add(member);
  }
  return { fields, branded, composed };
}
