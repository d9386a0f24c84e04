// The spec that the tests of invalidation and of the frameworks share.
import { documentOf } from "../support/index.js";

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object) => ({ description: "", content: { "application/json": { schema } } });
const list = (name: string) => ({ type: "array", items: ref(name) });
const object = (properties: object) => ({ type: "object", required: Object.keys(properties), properties });
const inPath = (name: string, type: string) => [{ name, in: "path", required: true, schema: ref(type) }];
const inQuery = (name: string, schema: object) => ({ name, in: "query", schema });
const TEXT = { type: "string" };

function operation(operationId: string, gives?: object, takes?: object, more: object = {}): object {
  const responses = { ...(gives ? { 200: json(gives) } : { 204: { description: "" } }), 404: json(ref("Problem")) };
  return { operationId, responses, ...(takes && { requestBody: { required: true, ...json(takes) } }), ...more };
}

export function petstore(hasBrands: boolean): object {
  const id = { type: "integer", ...(hasBrands && { "x-brand": true }) };
  const page = object({ items: list("Pet"), next_cursor: { type: ["string", "null"] } });
  const pet = inPath("petId", "PetId");
  return documentOf({
    schemas: {
      PetId: id,
      OwnerId: id,
      Pet: object({ id: ref("PetId"), name: TEXT }),
      Owner: object({ id: ref("OwnerId"), pets: list("Pet") }),
      Problem: object({ reason: TEXT }),
    },
    paths: {
      "/pets": {
        get: operation("listPets", page, undefined, { parameters: [inQuery("cursor", TEXT)] }),
        post: operation("createPet", ref("Pet"), object({ name: TEXT })),
        put: operation("replacePet", ref("Pet"), ref("Pet")),
      },
      "/pets/{petId}": {
        parameters: pet,
        get: operation("getPet", ref("Pet")),
        patch: operation("updatePet", ref("Pet"), object({ name: TEXT })),
        delete: operation("deletePet"),
      },
      "/pets/{petId}/photos": { parameters: pet, get: operation("listPhotos", { type: "array", items: TEXT }) },
      "/pets/{petId}/adopt": { parameters: pet, post: operation("adoptPet") },
      "/owners/{ownerId}": { parameters: inPath("ownerId", "OwnerId"), get: operation("getOwner", ref("Owner")) },
      "/archive/pets/{petId}": { parameters: pet, get: operation("getArchived", ref("Pet")) },
      "/cards": { get: operation("listCards", { type: "array", items: object({ id: ref("PetId") }) }) },
      "/weights": { get: operation("getWeight", TEXT, undefined, { parameters: [inQuery("pet", ref("PetId"))] }) },
      "/search": { post: operation("searchPets", list("Pet"), object({ text: TEXT })) },
      "/logout": { post: operation("logOut") },
      "/news": {
        get: operation("listNews", undefined, undefined, {
          parameters: [inQuery("page", { type: "integer" })],
          responses: { 200: { ...json({ type: "array", items: TEXT }), headers: { Link: { schema: TEXT } } } },
        }),
      },
    },
  });
}
