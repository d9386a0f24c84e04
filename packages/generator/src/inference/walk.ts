import type { Api } from "../normalize/api.js";
import type { Conditions, Schema } from "../normalize/schema.js";

/** The schemas that stand inside no other: definitions, parameters, headers and bodies. */
export function rootsOf({ definitions, operations }: Api): Set<Schema> {
  const roots = new Set(definitions.map(({ schema }) => schema));
  for (const { parameters, body, responses } of operations) {
    for (const { schema } of parameters) roots.add(schema);
    for (const { headers } of responses) for (const { schema } of headers) roots.add(schema);
    for (const { content } of body ? [...responses, body] : responses) {
      for (const media of content) {
        const schema = media.itemSchema ?? media.schema;
        if (schema) roots.add(schema);
      }
    }
  }
  return roots;
}

/** Visits some schemas and all that is written inside them, apart from conditions. References are not followed. */
export function walk(roots: Iterable<Schema>, visit: (schema: Schema) => void): void {
  const enter = (schema: Schema): void => {
    visit(schema);
    schema.properties?.forEach(enter);
    schema.patternProperties?.forEach(enter);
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
