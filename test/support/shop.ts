import { documentOf } from "./document.js";

const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const object = (properties: object): object => ({ type: "object", required: Object.keys(properties), properties });
const STRING = { type: "string" };
const IDS = { User: STRING, Team: STRING, Order: { type: "integer" }, Invoice: { type: "integer", format: "int64" } };

/** Four entities without brands, with IDs of each base type, and any further schemas. */
export function shopSpec(schemas: object = {}): object {
  const paths = Object.entries(IDS).map(([name, schema]) => [
    `/${name.toLowerCase()}s/{id}`,
    {
      get: {
        operationId: `get${name}`,
        parameters: [{ name: "id", in: "path", required: true, schema }],
        responses: { 200: { description: "d", content: { "application/json": { schema: ref(name) } } } },
      },
    },
  ]);
  return documentOf({
    paths: Object.fromEntries(paths),
    schemas: {
      User: object({ id: IDS.User, name: STRING }),
      Team: { ...object({ id: IDS.Team }), properties: { id: IDS.Team, userIds: { type: "array", items: STRING } } },
      Order: object({ id: IDS.Order, userId: { type: ["string", "null"] } }),
      Invoice: object({ id: IDS.Invoice, orderId: IDS.Order }),
      ...schemas,
    },
  });
}
