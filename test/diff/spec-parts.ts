// Small pieces of a spec, and the verdicts as the tests spell them.
export const [STRING, INTEGER] = [{ type: "string" }, { type: "integer" }];
export const [BOTH, SOURCE, DEPLOYED] = ["breaking deployed source", "breaking source", "breaking deployed"];
export const [SAFE, LEFTOVER] = ["safe", "warning source"];
export const SOFT = { ...STRING, "x-brand": "Id", "x-brand-soft": true };
export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
export const json = (schema: object) => ({ description: "", content: { "application/json": { schema } } });
export const object = (properties: object, ...required: string[]) => ({ type: "object", properties, required });
export const variant = (kind: string, rest = {}) => object({ kind: { const: kind }, ...rest }, "kind");
export const sends = (schema: object, operationId = "send") => ({
  post: { operationId, requestBody: json(schema), responses: { 204: { description: "" } } },
});
export const gets = (schema: object, operationId = "get") => ({
  get: { operationId, responses: { 200: json(schema) } },
});
export const [DOG, CAT] = [variant("dog", { bark: STRING }), variant("cat", { lives: INTEGER })];
