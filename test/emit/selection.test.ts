import { expect, test } from "vitest";
import { createProject, documentOf } from "../support/index.js";

const returning = (operationId, tag, name) => ({
  get: {
    operationId,
    tags: [tag],
    responses: { 200: { content: { "application/json": { schema: { $ref: `#/components/schemas/${name}` } } } } },
  },
});

const spec = documentOf({
  schemas: {
    Pet: { type: "object", properties: { n: { type: "int" } } },
    pet: { type: "object", properties: { id: { type: "string", "x-brand": "ThingId", minLength: 3 } } },
    Order: { type: "object", properties: { id: { type: "string", "x-brand": "ThingId" } } },
  },
  paths: {
    "/pets": returning("pets/list", "pets", "Pet"),
    "/pets/{id}/twin": { ...returning("twin", "pets", "pet"), parameters: [{ name: "id", in: "path", schema: {} }] },
    "/orders": returning("orders", "store", "Order"),
  },
});

async function exportsWith(...flags) {
  const project = createProject({ "spec.json": spec });
  const { stderr } = await project.generate({ flags });
  const api = await project.load();
  const names = ["petsList", "twin", "orders", "Pet", "Pet_2", "Order", "ThingId"].filter((name) => name in api);
  return { api, names, stderr };
}

test.each([
  [
    ["--include", "path:/pets/**"],
    ["petsList", "twin", "Pet", "Pet_2", "ThingId"],
  ],
  [
    ["--include", "path:/pets/{id}/*"],
    ["twin", "Pet_2", "ThingId"],
  ],
  [
    ["--include", "op:pets/list", "--include", "op:orders"],
    ["petsList", "orders", "Pet", "Order", "ThingId"],
  ],
  [
    ["--include", "tag:pets", "--exclude", "op:twin"],
    ["petsList", "Pet"],
  ],
  [
    ["--exclude", "tag:pets"],
    ["orders", "Order", "ThingId"],
  ],
])("%j keeps %j", async (flags, names) => {
  expect((await exportsWith(...flags)).names).toEqual(names);
});

test("a filter changes no brand's checks, and silences warnings about what it drops", async () => {
  const { api, stderr } = await exportsWith("--include", "op:twin");
  expect([api.ThingId.is("a"), stderr]).toEqual([true, ""]);
});

test("a selector that matches nothing warns with the near miss, and a malformed one is refused", async () => {
  expect((await exportsWith("--exclude", "tag:stor")).stderr).toContain('Did you mean "tag:store"?');
  const { code, stderr } = await createProject({ "spec.json": spec }).cli([
    "generate",
    "spec.json",
    "-o",
    "api",
    "--include",
    "pets",
  ]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("tag:NAME")]);
});
