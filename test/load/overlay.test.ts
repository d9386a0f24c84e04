import { expect, test } from "vitest";
import { toDiagnostics } from "../../packages/generator/src/diagnostics/diagnostic.js";
import { Findings } from "../../packages/generator/src/diagnostics/findings.js";
import { load } from "../../packages/generator/src/load/index.js";
import { createProject, documentOf, type Files, startServer } from "../support/index.js";

const overlayOf = (actions: unknown, overlay = "1.1.0") => ({ overlay, info: { title: "t", version: "1" }, actions });

async function overlaid(spec: object | string, overlay: object | string, others: Files = {}) {
  const project = createProject({ spec, overlay, ...others });
  const findings = new Findings();
  const loaded = await load("spec", { cwd: project.dir, overlays: ["overlay"] }, findings);
  return { ...loaded, project, root: loaded.documents?.root, said: toDiagnostics(findings, loaded.sources, false) };
}

test.each<[string, object, object[], object]>([
  [
    "objects merge, lists join and plain values are replaced",
    { a: { b: { c: 1, d: 1 }, l: [1] } },
    [{ target: "$.a", update: { b: { c: null, e: 2 }, l: [2] } }],
    { a: { b: { c: null, d: 1, e: 2 }, l: [1, 2] } },
  ],
  ["a list is joined", { l: [1] }, [{ target: "$.l", update: [2, 3] }], { l: [1, 2, 3] }],
  ["a node selected twice changes once", { l: [] }, [{ target: "$['l','l']", update: {} }], { l: [{}] }],
  ["a plain target is replaced", { l: [1, 2] }, [{ target: "$.l[-1]", update: false }], { l: [1, false] }],
  ["several items are removed", { l: [1, 2, 3, 4] }, [{ target: "$.l[0,2,-1]", remove: true }], { l: [2] }],
  ["nested targets are removed", { l: [{ x: [{ x: 1 }] }, 2] }, [{ target: "$..[?@.x]", remove: true }], { l: [2] }],
  ["remove overrides update", { a: {} }, [{ target: "$.a", update: { b: 1 }, remove: true }], {}],
  ["a copy may overlap its target", { a: { b: {} } }, [{ target: "$.a.b", copy: "$.a" }], { a: { b: { b: {} } } }],
  [
    "targets share no values",
    { a: {}, b: {} },
    [
      { target: "$.*", update: { c: {} } },
      { target: "$.a.c", update: { d: 1 } },
    ],
    { a: { c: { d: 1 } }, b: { c: {} } },
  ],
])("%s", async (_, spec, actions, wanted) => {
  const { root, said } = await overlaid(spec, { ...overlayOf(actions), extends: "missing.yaml" });
  expect({ root, said }).toEqual({ root: wanted, said: [] });
});

test("1.0 appends a list among lists, and warns of what needs 1.1", async () => {
  const actions = [
    { target: "$['l','m']", update: [2] },
    { target: "$.p", update: 2 },
  ];
  const { root, said } = await overlaid({ l: [[1]], m: [1], p: 1 }, overlayOf(actions, "1.0.0"));
  expect(root).toEqual({ l: [[1], [2]], m: [1, 2], p: 2 });
  expect(said).toMatchObject([{ code: "overlay-version" }]);
});

test("__proto__ is a plain key", async () => {
  const actions = [
    { target: "$", update: JSON.parse('{"__proto__":{"a":1}}') },
    { target: "$['__proto__']", update: { b: 2 } },
  ];
  expect(JSON.stringify((await overlaid({}, overlayOf(actions))).root)).toBe('{"__proto__":{"a":1,"b":2}}');
  expect({}).not.toHaveProperty("a");
});

test.each([
  ["{target: $.pett, remove: true}", "unmatched-target", 'Did you mean "pet"?'],
  ["{target: $.ref.type, remove: true}", "unmatched-target", "is not followed"],
  ["{target: $, update: {}, x-document: nowhere}", "unmatched-target", "nowhere"],
  ["{target: $.pet}", "empty-action", "changes nothing"],
  ["{target: $.paths./pets, remove: true}", "invalid-jsonpath", "in brackets"],
  ["{target: '', remove: true}", "invalid-jsonpath", "begins with $"],
  ["{remove: true}", "invalid-overlay", "target"],
  ["{target: $, update: {}, copy: $.pet}", "invalid-overlay", "two actions"],
  ["{target: $, remove: true}", "overlay-conflict", "whole document"],
  ["{target: $, update: {pet: [1]}}", "overlay-conflict", "a list into an object at #/pet"],
  ["{target: $.*, update: {}}", "overlay-conflict", "one kind"],
  ["{target: $.pet, copy: $.*}", "overlay-conflict", "selects 3"],
])("%s is reported at its line", async (action, code, words) => {
  const { said } = await overlaid({ pet: {}, n: 1, ref: { $ref: "#/pet" } }, `overlay: 1.1.0\nactions:\n  - ${action}`);
  expect(said).toMatchObject([{ code, file: "overlay", line: 3 }]);
  expect(`${said[0]?.message} ${said[0]?.mend}`).toContain(words);
});

test("copies that nest for ever stop at a limit", async () => {
  const actions = Array.from({ length: 12 }, () => ({ target: "$..[?length(@) == 0]", copy: "$" }));
  expect((await overlaid({ a: {} }, overlayOf(actions))).said).toMatchObject([{ code: "too-deep", file: "overlay" }]);
});

test("added, shifted and copied content is located where it is written", async () => {
  const { sources } = await overlaid(
    "l:\n  - a\n  - b\nm: []",
    `overlay: 1.1.0\nactions:\n  - {target: $.l, update: {c: 1}}\n  - {target: '$.l[0]', remove: true}\n  - {target: $.m, copy: $.l}`,
  );
  const [shifted, added] = [
    { file: "spec", line: 3, pointer: "/l/1" },
    { file: "overlay", line: 3, pointer: "/actions/0/update/c" },
  ];
  expect(sources.locateAll(["#/l/0", "#/l/1/c", "#/m/0", "#/m/1/c"])).toMatchObject([shifted, added, shifted, added]);
});

test("references are added and mended, in the root and in other documents", async () => {
  const actions = [
    { "x-document": "./models/pet.yaml", target: "$.b['$ref']", update: "tag.yaml" },
    { target: "$", update: { a: { $ref: "models/pet.yaml" } } },
  ];
  const others = { "models/pet.yaml": { b: { $ref: "gone.yaml" } }, "models/tag.yaml": { type: "string" } };
  const { documents, sources, project, said } = await overlaid({}, overlayOf(actions), others);
  expect(said).toEqual([]);
  expect(documents?.resolve("models/pet.yaml#/b/type", "#")).toMatchObject({ value: "string" });
  expect(sources.files).toEqual(["spec", "overlay", ...Object.keys(others)].map(project.path));
});

test("headers go to an overlay only on the spec's origin", async () => {
  const json = overlayOf([]);
  const [own, other] = await Promise.all([startServer({ json }), startServer({ json })]);
  const options = { cwd: ".", headers: { "x-key": "k" }, overlays: [`${own.url}/o`, `${other.url}/o`] };
  await load(`${own.url}/spec`, options, new Findings());
  expect(JSON.stringify(own.requests[1]?.headers)).toContain("x-key");
  expect(JSON.stringify(other.requests[0]?.headers)).not.toContain("x-key");
});

test("thousands of actions are quick", async () => {
  const names = Array.from({ length: 10_000 }, (_, index) => `s${index}`);
  const actions = names.map((name) => ({ target: `$.schemas['${name}']`, update: { "x-brand": name } }));
  const start = performance.now();
  const { said } = await overlaid({ schemas: Object.fromEntries(names.map((name) => [name, {}])) }, overlayOf(actions));
  expect(said).toEqual([]);
  expect(performance.now() - start).toBeLessThan(5000);
});

test("--overlay brands a spec that has no brands", async () => {
  const project = createProject({
    "spec.json": documentOf({ schemas: { Pet: { properties: { id: { type: "integer" } } } } }),
    "o.json": overlayOf([{ target: "$.components.schemas.Pet.properties.id", update: { "x-brand": "PetId" } }]),
  });
  await project.generate({ flags: ["--overlay", "o.json"] });
  expect(await project.load()).toHaveProperty("PetId");
});
