import type { Api, Media, Parameter } from "../normalize/api.js";
import type { Conditions, Schema } from "../normalize/schema.js";

/** The schemas that stand inside no other: definitions, parameters, headers and bodies. */
export function rootsOf({ definitions, operations }: Api): Set<Schema> {
  const roots = new Set(definitions.map(({ schema }) => schema));
  const addValue = ({ schema }: Parameter): unknown => roots.add(schema);
  const addMedia = ({ itemSchema, schema }: Media): void => {
    const root = itemSchema ?? schema;
    if (root) roots.add(root);
  };
  for (const { parameters, body, responses } of operations) {
    parameters.forEach(addValue);
    for (const { headers } of responses) headers.forEach(addValue);
    for (const { content } of responses) content.forEach(addMedia);
    body?.content.forEach(addMedia);
  }
  return roots;
}

/**
 * Visits some schemas and all that is written inside them, apart from conditions. References are not followed.
 * `name` is a string only for a property.
 */
export function walk(roots: Iterable<Schema>, visit: (schema: Schema, name?: string | number) => void): void {
  const enter = (schema: Schema, name?: string | number): void => {
    visit(schema, name);
    if (schema.isSlim) return;
    schema.properties?.forEach(enter);
    if (schema.patternProperties) for (const member of schema.patternProperties.values()) enter(member);
    schema.allOf?.forEach(enter);
    schema.prefixItems?.forEach(enter);
    if (schema.items) enter(schema.items);
    if (schema.additionalProperties) enter(schema.additionalProperties);
    if (schema.propertyNames) enter(schema.propertyNames);
    if (schema.contentSchema) enter(schema.contentSchema);
    if (schema.choices) for (const { members } of schema.choices) members.forEach(enter);
  };
  for (const root of roots) enter(root);
}

export function schemasIn({ contains, dependents = [], ...others }: Conditions): Schema[] {
  return [...(contains ? [contains.schema] : []), ...dependents.map(([, schema]) => schema), ...Object.values(others)];
}
