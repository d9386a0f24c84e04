import type { Api, Media } from "../normalize/api.js";
import type { Schema } from "../normalize/schema.js";

/** Visits every schema that is written in the API, the conditions' too. One that is shared is visited at each use. */
export function visitSchemas(api: Api, visit: (schema: Schema) => void): void {
  const walk = (schema: Schema | undefined): void => {
    if (!schema) return;
    visit(schema);
    schema.properties?.forEach(walk);
    schema.patternProperties?.forEach(walk);
    schema.allOf?.forEach(walk);
    schema.prefixItems?.forEach(walk);
    walk(schema.items);
    walk(schema.additionalProperties);
    walk(schema.propertyNames);
    walk(schema.contentSchema);
    if (schema.choices) for (const { members } of schema.choices) members.forEach(walk);
    if (!schema.conditions) return;
    const { contains, dependents = [], ...others } = schema.conditions;
    [contains?.schema, ...dependents.map(([, dependent]) => dependent), ...Object.values(others)].forEach(walk);
  };
  const walkMedia = ({ schema, itemSchema }: Media): void => [schema, itemSchema].forEach(walk);
  for (const { schema } of api.definitions) walk(schema);
  for (const { parameters, body, responses } of api.operations) {
    for (const { schema } of parameters) walk(schema);
    body?.content.forEach(walkMedia);
    for (const { content, headers } of responses) {
      content.forEach(walkMedia);
      for (const { schema } of headers) walk(schema);
    }
  }
}
