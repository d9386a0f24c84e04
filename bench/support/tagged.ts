// The tagged objects to validate. Their schema holds only what types promise, so that all make the same checks.
import type { Document } from "./specs.js";

function variant(kind: string, own: Record<string, object>): object {
  const required = { kind: { type: "string", const: kind }, id: { type: "integer" }, name: { type: "string" }, ...own };
  return { type: "object", required: Object.keys(required), properties: { ...required, note: { type: "string" } } };
}

export const VARIANTS: Record<string, object> = {
  Dog: variant("dog", { breed: { type: "string" }, tricks: { type: "array", items: { type: "string" } } }),
  Cat: variant("cat", { lives: { type: "integer" }, indoor: { type: "boolean" } }),
  Bird: variant("bird", { wingspan: { type: "number" }, size: { type: "string", enum: ["small", "large"] } }),
};

const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const listPets = {
  operationId: "listPets",
  responses: { 200: { description: "The pets.", content: { "application/json": { schema: ref("Pets") } } } },
};

export const DOCUMENT: Document = {
  openapi: "3.1.0",
  info: { title: "Tagged", version: "1" },
  paths: { "/pets": { get: listPets } },
  components: {
    schemas: {
      ...VARIANTS,
      Pet: { oneOf: Object.keys(VARIANTS).map(ref), discriminator: { propertyName: "kind" } },
      Pets: { type: "array", items: ref("Pet") },
    },
  },
};

const dog = { kind: "dog", id: 1, name: "Biscuit", breed: "beagle", tricks: ["sit", "stay"] };
const cat = { kind: "cat", id: 2, name: "Miso", lives: 9, indoor: true, note: "Shy" };
const bird = { kind: "bird", id: 3, name: "Kiwi", wingspan: 0.25, size: "small" };

export const GOOD: readonly object[] = Array.from({ length: 1000 }, (_, id) => ({
  ...[dog, cat, bird][id % 3],
  id,
  name: `Pet ${id}`,
}));

/** One fault for each kind of check. */
export const FAULTS: readonly unknown[] = [
  null,
  { ...dog, kind: "fish" },
  { ...dog, id: 1.5 },
  { ...dog, breed: undefined },
  { ...dog, tricks: ["sit", 1] },
  { ...cat, indoor: "yes" },
  { ...cat, note: 1 },
  { ...bird, wingspan: "wide" },
  { ...bird, size: "huge" },
];
