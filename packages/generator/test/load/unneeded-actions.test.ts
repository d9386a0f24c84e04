import { expect, test } from "vitest";
import type { UnneededAction } from "../../src/load/overlay/unneeded-actions.js";
import { loadFiles } from "./fixtures.js";

const A = "$.components.schemas.A";
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const [text, none] = [{ type: "string" }, { type: "null" }];
const update = (value: unknown, target = A) => ({ target, update: value });
const remove = (member: string) => ({ target: `${A}${member}`, remove: true });
const nullPair = [remove(".type"), update({ type: ["string", "null"] })];
const addB = [update({ enum: ["b"] })];
const optional = [remove(".required[?@ == 'x']")];
const responses = "$.paths['/a'].get.responses";
const seen = { description: "Seen.", content: { "application/json": { schema: text } } };

async function review(schema: unknown, actions: object[], isMend: boolean) {
  const spec = {
    openapi: "3.1.0",
    paths: {
      "/a": {
        get: { responses: { 404: { description: "d", content: { "application/json": { schema: ref("B") } } } } },
      },
    },
    components: {
      schemas: { A: schema, B: { type: "object" }, Letter: { enum: ["a", "b"] }, Maybe: { anyOf: [ref("B"), none] } },
    },
  };
  const lines = actions.map((action) => `  - ${JSON.stringify({ ...action, "x-verify": isMend })}\n`);
  let unneeded: readonly UnneededAction[] = [];
  const loaded = await loadFiles(
    { "spec.json": spec, "fixes.yaml": `overlay: 1.0.0\nactions:\n${lines.join("")}` },
    { overlays: ["fixes.yaml"], onUnneededActions: (found) => (unneeded = found) },
  );
  return { spec, loaded, unneeded: unneeded.map(({ file, line, reason }) => `${file}:${line} ${reason}`) };
}

const SAME: [string, unknown, object[]][] = [
  ["nullable", { ...text, nullable: true }, [update({ nullable: true })]],
  ["nullable as a type list", { type: ["null", "string"] }, [update({ nullable: true })]],
  ["x-nullable behind a reference", ref("Maybe"), [update({ "x-nullable": true })]],
  ["a pair as a type list", { type: ["null", "string"] }, nullPair],
  ["a pair as anyOf", { anyOf: [text, none], title: "A" }, nullPair],
  ["a pair as oneOf", { oneOf: [none, ref("B")] }, [remove("['$ref']"), update({ anyOf: [ref("B"), none] })]],
  ["an enum value", { ...text, enum: ["b", "a"] }, addB],
  ["an enum value of another type", { type: "integer", enum: [1, "b"] }, addB],
  ["a variant", { oneOf: [ref("B"), text] }, [update([ref("B")], `${A}.oneOf`)]],
  ["a name out of required", { required: ["y"] }, optional],
  ["the last name out of required", { type: "object" }, optional],
];
const WIDER: typeof SAME = [
  ["a wider type", { type: ["string", "integer", "null"] }, nullPair],
  ["a type of another kind", { type: ["number", "null"] }, [update({ type: "number" })]],
  ["an enum that moved", { anyOf: [ref("Letter"), none] }, addB],
  [
    "a variant for a tag",
    { oneOf: [ref("B")], discriminator: { propertyName: "t", mapping: { b: "B" } } },
    [
      update({ Ab: { type: "object" } }, "$.components.schemas"),
      update({ oneOf: [ref("Ab")], discriminator: { mapping: { b: "Ab" } } }),
    ],
  ],
  ["a status", text, [update({ 404: seen }, responses)]],
  ["a media type", text, [update({ content: seen.content }, `${responses}['404']`)]],
];
const NEEDED: typeof SAME = [
  ["null", text, nullPair],
  ["null beside a reference", ref("B"), [update({ type: ["object", "null"] })]],
  ["null in an enum", { type: ["string", "null"], enum: ["a"] }, [update({ enum: [null] })]],
  [
    "null for a nested property",
    { type: "object", properties: { type: text } },
    [update({ nullable: true }, `${A}.properties.type`)],
  ],
  ["an enum value", { enum: ["a"] }, addB],
  ["a number", { type: "integer" }, [update({ type: "number" })]],
  ["a name out of required", { required: ["x", "y"] }, optional],
  ["an object behind a typeless items", { items: ref("B") }, [update({ type: ["array", "object"] })]],
  ["no tag", { oneOf: [ref("B"), text], discriminator: { propertyName: "t" } }, [remove(".discriminator")]],
  ["anyOf for oneOf", { oneOf: [ref("B"), text] }, [remove(".oneOf"), update({ anyOf: [ref("B"), text] })]],
  ["null for a bare schema", { description: "d" }, [update({ nullable: true })]],
  ["no empty required", { required: [] }, [remove(".required")]],
  ["no empty required in a part", { allOf: [{ required: ["x"] }, { required: [] }] }, [remove(".allOf[1].required")]],
  [
    "null inside a schema that contradicts itself",
    { type: "object", allOf: [text], properties: { a: text } },
    [update({ nullable: true }, `${A}.properties.a`)],
  ],
  ["a brand", text, [update({ "x-brand": "Id" })]],
  ["a status", text, [update({ 409: seen }, responses)]],
  ["a new schema", text, [update({ C: text }, "$.components.schemas")]],
];
const everyLine = (actions: object[]) => actions.map((_, index) => `fixes.yaml:${index + 3} mended`);

test.each([...SAME, ...WIDER])("a mend is named and skipped once the spec has %s", async (_, schema, actions) => {
  const { spec, loaded, unneeded } = await review(schema, actions, true);
  expect(unneeded).toEqual(everyLine(actions));
  expect(loaded.diagnostics()).toEqual([]);
  expect(loaded.documents?.root).toEqual(spec);
});

test.each(SAME)("a person's action is named once the spec has %s", async (_, schema, actions) => {
  expect((await review(schema, actions, false)).unneeded).toEqual(everyLine(actions));
});

test.each(NEEDED)("an action that gives %s is needed", async (_, schema, actions) => {
  const [mend, own] = [await review(schema, actions, true), await review(schema, actions, false)];
  expect([mend.unneeded, own.unneeded]).toEqual([[], []]);
  expect(mend.loaded.diagnostics()).toEqual([]);
  expect(mend.loaded.documents?.root).not.toEqual(mend.spec);
  expect(mend.loaded.documents?.root).toEqual(own.loaded.documents?.root);
});

test("a person's action that narrows or describes is needed", async () => {
  expect((await review({ type: ["string", "integer", "null"] }, nullPair, false)).unneeded).toEqual([]);
  expect((await review(text, [update({ description: "Mine." })], false)).unneeded).toEqual([]);
});

test("an action whose schema or file is gone is named, and still warns", async () => {
  const actions = [update({ nullable: true }, `${A}.properties.x`), { ...update({}), "x-document": "old.yaml" }];
  const { loaded, unneeded } = await review(text, actions, true);
  expect(unneeded).toEqual(["fixes.yaml:3 gone", "fixes.yaml:4 gone"]);
  expect(loaded.diagnostics().map(({ code }) => code)).toEqual(["unmatched-target", "unmatched-target"]);
});

test("the steps of one mend are judged together", async () => {
  const actions = [update({ type: ["null"] }), update({ enum: [null] })];
  const { loaded, unneeded } = await review({ type: ["string"], enum: ["a"] }, actions, true);
  expect(unneeded).toEqual([]);
  expect(loaded.resolve("#/components/schemas/A")).toMatchObject({
    value: { type: ["string", "null"], enum: ["a", null] },
  });
});
