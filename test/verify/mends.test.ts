import { describe, expect, it } from "vitest";
import type { SpecOptions } from "../../packages/generator/src/options/index.js";
import { createProject, type DocumentParts, documentOf, type Files } from "../support/index.js";
import { judged, type Seen, withFixes } from "../support/verifier.js";

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const [string, integer] = [{ type: "string" }, { type: "integer" }];
const object = (properties: object, ...required: string[]) => ({
  type: "object",
  properties,
  ...(required.length > 0 && { required }),
});
const answer = (schema: object, type = "application/json") => ({ description: "", content: { [type]: { schema } } });
const get = (responses: object) => ({ get: { responses } });
const returning = (schema: object) => ({ "/it": get({ 200: answer(schema) }) });
const bodies = (...all: unknown[]) => all.map((json) => ({ json }));

interface Case extends DocumentParts {
  seen: Seen[];
  /** Refused before and after. */
  refused: Seen[];
  files?: Files;
  options?: SpecOptions;
}

/** The mended spec has to be valid, admit what was seen, refuse the rest, and need nothing more. */
async function mended({ seen, refused, files, options, ...parts }: Case) {
  const project = createProject({ "spec.json": documentOf(parts), ...files });
  const { verifier } = await judged(project, seen, options);
  const { actions, remaining } = await verifier.mend();
  expect(remaining).toEqual([]);
  expect(actions).not.toEqual([]);
  const fixed = withFixes(project, actions, { ...options, strict: true });
  const after = await judged(project, seen, fixed);
  expect(after.verdicts).toEqual(seen.map(() => "passes"));
  expect((await after.verifier.mend()).actions).toEqual([]);
  expect((await judged(project, refused, fixed)).verdicts).toEqual(refused.map(() => "departs"));
  const lines = actions.map((it) => `${it.target} ${"update" in it ? JSON.stringify(it.update) : "removed"}`);
  return { project, fixed, actions, text: lines.join("\n"), departures: verifier.departures() };
}

describe.each(["3.0.3", "3.1.0"])("in OpenAPI %s", (openapi) => {
  it("allows null at one use of a shared schema", async () => {
    const { departures, text } = await mended({
      openapi,
      schemas: { User: object({ name: string }), Pet: object({ owner: ref("User"), vet: ref("User") }, "vet") },
      paths: returning(ref("Pet")),
      seen: bodies({ owner: null, vet: {} }, { owner: null, vet: { name: null } }),
      refused: bodies({ vet: null }, { owner: 1, vet: {} }),
    });
    expect(departures).toMatchObject([
      { kind: "null", at: "#/components/schemas/Pet/properties/owner", count: 2, isNullableOptional: true },
      { at: "#/components/schemas/User/properties/name", expected: "a string", seen: "null", count: 1 },
    ]);
    expect(text).toContain(openapi === "3.0.3" ? '{"nullable":true}' : '{"type":["string","null"]}');
  });

  it("admits text that --dates cannot read, at the one place that has it", async () => {
    const time = { type: "string", format: "date-time" };
    const { departures } = await mended({
      openapi,
      options: { dates: true },
      paths: returning(object({ start: time, end: time })),
      seen: bodies({ start: "2030-01-02T03:00:00", end: "soon" }),
      refused: bodies({ start: "soon" }, { end: 1 }),
    });
    expect(departures).toMatchObject([{ kind: "type", expected: "a date-time", seen: "a string", count: 1 }]);
  });

  it("takes a name out of the required list that has it, and finds that list after a reordering", async () => {
    const parts = [ref("Base"), object({ a: string }, "a"), object({ b: string, c: string }, "b", "c")];
    const spec = (allOf: object[]) => ({
      openapi,
      schemas: { Base: object({ id: integer }, "id"), Pet: { allOf } },
      paths: returning(ref("Pet")),
    });
    const seen = bodies({ id: 1, c: "" });
    const { project, fixed, text } = await mended({ ...spec(parts), seen, refused: bodies({ id: 1 }, { c: "" }) });
    expect(text).toContain("$.components.schemas.Pet.allOf[?@.properties.b].required[?@ == 'b'] removed");
    project.write({ "spec.json": documentOf(spec(parts.toReversed())) });
    expect((await judged(project, seen, fixed)).verdicts).toEqual(["passes"]);
  });

  it("widens types and enums, also inside maps and the nearest member of a union", async () => {
    const either = {
      oneOf: [object({ a: string, b: string }, "a", "b"), object({ x: integer, y: integer }, "x", "y")],
    };
    const map = { type: "object", additionalProperties: object({ size: { ...integer, format: "int32" } }) };
    const { text } = await mended({
      openapi,
      paths: returning(
        object({ either, map, state: { ...string, enum: ["on"] }, list: { type: "array", items: string } }),
      ),
      seen: bodies({ either: { x: 1 }, map: { alice: { size: 1.5 } }, state: "off", list: "hidden" }, { state: null }),
      refused: bodies(
        { either: { a: "" } },
        { map: { k: { size: "" } } },
        { state: "other" },
        { list: [1] },
        { list: 1 },
      ),
    });
    expect(text).not.toMatch(/alice|hidden|1\.5/);
  });

  const pets = {
    Cat: object({ kind: { ...string, enum: ["cat"] }, lives: integer }, "kind", "lives"),
    Dog: object({ kind: { ...string, enum: ["dog"] }, bark: string }, "kind", "bark"),
    Pet: { oneOf: [ref("Cat"), ref("Dog")], discriminator: { propertyName: "kind" } },
  };

  it("adds a variant to a tagged union, and the client compiles", async () => {
    const { project } = await mended({
      openapi,
      schemas: pets,
      paths: returning(ref("Pet")),
      seen: bodies({ kind: "fish", fins: 2 }, { kind: "cat", lives: 9 }),
      refused: bodies({ kind: "bird" }, { kind: "fish", fins: "" }, { kind: "cat" }),
    });
    await project.generate({ flags: ["--overlay", "fixes.json"] });
    project.write({
      "use.ts": `import type { Pet } from "./api/index.js";
        export const fins = (pet: Pet): number => (pet.kind === "fish" ? pet.fins : 0);`,
    });
    expect(await project.compile()).toEqual([]);
  });

  it.each([ref("PetId"), { ...integer, "x-brand": "PetId" }])(
    "gives a new variant the others' brand: %j",
    async (id) => {
      const variant = (kind: string, chipBrand: string) =>
        object({ kind: { ...string, enum: [kind] }, id, chip: { ...integer, "x-brand": chipBrand } }, "kind", "id");
      const { project } = await mended({
        openapi,
        schemas: {
          ...pets,
          Cat: variant("cat", "CatChip"),
          Dog: variant("dog", "DogChip"),
          PetId: { ...integer, "x-brand": true },
        },
        paths: returning(ref("Pet")),
        seen: bodies({ kind: "fish", id: 1, chip: 2 }),
        refused: bodies({ kind: "fish", id: "1", chip: 2 }),
      });
      await project.generate({ flags: ["--overlay", "fixes.json"] });
      project.write({
        "use.ts": `import type { Pet, PetId } from "./api/index.js";
        export const idOf = (pet: Pet): PetId => pet.id;
        export const fish = (id: PetId): Pet => ({ kind: "fish", id, chip: 2 });`,
      });
      expect(await project.compile()).toEqual([]);
    },
  );

  const user = { id: 1, name: "" };
  it.each([
    ["a list", ref("User"), [user, { ...user, name: null }], [{ name: "" }], true],
    ["an empty list", ref("User"), [], [1], true],
    [
      "an envelope",
      { type: "array", items: ref("User") },
      { items: [user], total: 1 },
      { items: [{}], total: 1 },
      true,
    ],
    ["a list of something else", ref("User"), [{ id: "a", code: 1 }], { id: "a", code: 1 }, false],
  ])("refers to the declared schema only where %s holds it", async (_, schema, seen, refused, refers) => {
    const { text } = await mended({
      openapi,
      schemas: { User: object({ id: integer, name: string }, "id") },
      paths: returning(schema),
      seen: bodies(seen),
      refused: bodies(refused),
    });
    expect(text.includes(`"items":${JSON.stringify(ref("User"))}`)).toBe(refers);
  });

  it("does not loosen a shared schema for other objects in a list that was first seen empty", async () => {
    const schemas = { User: object({ id: integer, name: string }, "id") };
    const first = await mended({ openapi, schemas, paths: returning(ref("User")), seen: bodies([]), refused: [] });
    const { text } = await mended({
      openapi,
      schemas,
      paths: returning(ref("User")),
      files: { "earlier.json": first.project.read("fixes.json") },
      options: { overlay: "earlier.json" },
      seen: bodies([{ id: "a", code: 1 }], [{ code: 2 }], [user]),
      refused: bodies({ id: "a" }, {}, [1]),
    });
    expect(text).not.toContain("$.components");
  });

  it("lists no integer beside a number", async () => {
    const { text } = await mended({
      openapi,
      paths: returning(object({ a: integer, b: { anyOf: [integer, string] } })),
      seen: bodies({ a: 1.5, b: 1.5 }, { a: "1" }, { a: 1, b: 1 }),
      refused: bodies({ a: true }, { b: true }),
    });
    expect(text).not.toContain('"integer"');
    expect(text).toContain("b.anyOf[?@.type == 'integer' && length(@) == 1] removed");
  });

  it("spares the names that the backend adds to a required list which it had emptied", async () => {
    const spec = (...required: string[]) => ({
      openapi,
      schemas: { Pet: { ...object({ a: string, b: string }, ...required), example: {} } },
      paths: returning(ref("Pet")),
    });
    const { project, fixed } = await mended({ ...spec("a"), seen: bodies({}), refused: [] });
    project.write({ "spec.json": documentOf(spec("a", "b")) });
    expect((await judged(project, bodies({}, { b: "" }), fixed)).verdicts).toEqual(["departs", "passes"]);
  });

  it("copes with a tag that never comes", () =>
    mended({
      openapi,
      schemas: pets,
      paths: returning(ref("Pet")),
      seen: bodies({ lives: 9 }),
      refused: bodies({ bark: "" }, { lives: "" }, {}),
    }));

  it("adds a variant that extends a base, and blames the variant that a tag selects", () =>
    mended({
      openapi,
      schemas: {
        Pet: { ...object({ kind: string, name: string }, "kind", "name"), discriminator: { propertyName: "kind" } },
        Cat: { allOf: [ref("Pet"), object({ lives: integer })] },
        Dog: { allOf: [ref("Pet"), object({ lives: integer })] },
      },
      paths: returning(ref("Pet")),
      seen: bodies({ kind: "Fish", name: "" }, { kind: "Cat", name: "", lives: null }),
      refused: bodies({ kind: "Fish" }, { kind: "Bird", name: "" }, { kind: "Dog", name: "", lives: null }),
    }));

  it("finds the object or the string that a typeless items hides", () => {
    const many = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`p${index}`, string]));
    return mended({
      openapi,
      schemas: { User: { items: { anyOf: [object({ id: string, tz: { items: string }, ...many }, "id", "p1")] } } },
      paths: returning(object({ user: ref("User") })),
      seen: bodies({ user: { id: "", tz: "" } }),
      refused: bodies({ user: { id: 1 } }, { user: { id: "", tz: 1 } }, { user: "" }),
    });
  });

  it("loosens a brand for its entity's own ID, and not to suit another place", async () => {
    const schemas = { PetId: { ...string, pattern: "^p", minLength: 2, "x-brand": true } };
    const paths = returning(object({ id: ref("PetId"), parent: ref("PetId") }));
    await mended({ openapi, schemas, paths, seen: bodies({ parent: "" }), refused: bodies({ id: "" }, { parent: 1 }) });
    await mended({ openapi, schemas, paths, seen: bodies({ id: "xx" }), refused: bodies({ id: "x" }) });
  });

  it("changes a shared response for one operation alone", () => {
    const shared = get({ 200: { $ref: "#/components/responses/Shared" } });
    return mended({
      openapi,
      components: { responses: { Shared: { ...answer(object({ a: string })), headers: { N: { schema: integer } } } } },
      paths: { "/it": shared, "/other": shared },
      seen: [{ json: null }, { type: "text/plain", text: "fine" }, { json: {}, headers: { n: "many" } }],
      refused: [
        { json: { a: 1 } },
        { path: "/other", json: null },
        { path: "/other", type: "text/plain", text: "fine" },
        { path: "/other", json: {}, headers: { n: "many" } },
      ],
    });
  });

  it("declares a status from structure alone, and keeps the others", async () => {
    const { text } = await mended({
      openapi,
      paths: returning(object({ id: integer, name: string }, "id", "name")),
      seen: [
        { status: 404, json: { code: 7, message: "Private", by: { alice: 1, bob: 2 }, to: { "a@b.example": true } } },
        { status: 404, json: { message: "Private" } },
        { status: 201, json: { id: 1, name: "" } },
        { status: 202, json: { job: "" } },
        { status: 204 },
      ],
      refused: [{ status: 404, json: { message: 1 } }, { status: 404, json: {} }, { status: 500 }, { json: { id: 1 } }],
    });
    expect(text).not.toMatch(/Private|alice|example|7/);
  });

  it("mends the items of streams", async () => {
    const item = object({ n: integer }, "n");
    for (const [type, line] of [
      ["application/x-ndjson", (json: string) => `${json}\n`],
      ["text/event-stream", (json: string) => `data: ${json}\n\n`],
    ] as const) {
      await mended({
        openapi,
        paths: { "/it": get({ 200: answer(item, type) }) },
        seen: [{ type, text: ['{"n":1}', '{"n":null}', "{}", "null"].map(line).join("") }],
        refused: [{ type, text: line('{"n":""}') }],
      });
    }
  });
});

it("writes x-nullable and a plain schema in Swagger 2.0", async () => {
  const { text } = await mended({
    openapi: "2.0",
    schemas: { Pet: object({ name: string, age: integer }, "age") },
    paths: { "/it": get({ 200: { description: "", schema: { $ref: "#/definitions/Pet" } } }) },
    seen: [...bodies({ name: null }, { age: "" }), { status: 422, json: { error: "" } }],
    refused: [...bodies({ age: null }), { status: 422, json: [] }],
  });
  expect(text).toContain('$.definitions.Pet.properties.name {"x-nullable":true}');
});

it("names another file, and leaves a YAML alias's twin alone", async () => {
  const { actions } = await mended({
    paths: returning({ $ref: "parts/pet.yaml" }),
    files: { "parts/pet.yaml": "type: object\nproperties:\n  a: &text { type: string }\n  b: *text\n" },
    seen: bodies({ a: null }),
    refused: bodies({ b: null }),
  });
  expect(new Set(actions.map(({ document }) => document))).toEqual(new Set(["parts/pet.yaml"]));
});

it("mends what an overlay has added", () => {
  const update = { Pet: object({ name: string }) };
  const own = {
    overlay: "1.0.0",
    info: { title: "", version: "" },
    actions: [{ target: "$.components.schemas", update }],
  };
  return mended({
    paths: returning(ref("Pet")),
    files: { "own.json": own },
    options: { overlay: "own.json" },
    seen: bodies({ name: null }),
    refused: bodies({ name: 1 }),
  });
});

describe("in Swagger 2.0", () => {
  const named = (name: string) => ({ $ref: `#/definitions/${name}` });
  const definitions = {
    One: object({ name: string, value: string }),
    Many: object({ name: string, value: { type: "array", items: string } }),
  };
  async function fixed(responses: object, seen: Seen[], refused: Seen[]) {
    const spec = { swagger: "2.0", info: { title: "", version: "1" }, definitions, paths: { "/it": get(responses) } };
    const project = createProject({ "spec.json": spec });
    const { actions, remaining } = await (await judged(project, seen)).verifier.mend();
    expect(remaining).toEqual([]);
    expect(actions.filter(({ target }) => target.startsWith("$.definitions"))).toEqual([]);
    const { verdicts } = await judged(project, [...seen, ...refused], withFixes(project, actions));
    expect(verdicts).toEqual([...seen.map(() => "passes"), ...refused.map(() => "departs")]);
  }

  it("reads a list under items as any of its schemas, once an item fits another position", () => {
    const [one, many] = [{ value: "" }, { value: [""] }];
    const schema = { type: "array", items: [named("One"), named("Many")] };
    return fixed({ 200: { description: "", schema } }, bodies([one, one, many], [many]), bodies([{ value: 1 }]));
  });

  it("admits plain text in one response alone", () => {
    const response = { description: "", schema: named("One") };
    const plain = (status: number) => ({ status, type: "text/plain", text: "Not Found" });
    const responses = { 200: response, 400: response, 404: response };
    return fixed(
      responses,
      [plain(404), { status: 404, json: {} }],
      [plain(200), plain(400), { status: 404, json: 1 }],
    );
  });
});

it("widens one position of a declared tuple, and not the schema that it refers to", async () => {
  const { text } = await mended({
    openapi: "3.1.0",
    schemas: { A: object({ value: string }), B: object({ value: integer }) },
    paths: returning({ type: "array", prefixItems: [ref("A"), ref("B")] }),
    seen: bodies([{ value: 1 }, { value: 1 }]),
    refused: bodies([{ value: "" }, { value: "" }]),
  });
  expect(text).not.toContain("$.components");
});

it("writes no inferred brand into an action", async () => {
  const parameters = [{ name: "id", in: "path", required: true, schema: string }];
  const { text } = await mended({
    schemas: { Pet: object({ id: string, name: string }, "id") },
    paths: { "/pets/{id}": { parameters, ...get({ 200: answer(ref("Pet")) }) } },
    options: { inferBrands: true },
    seen: [{ path: "/pets/{id}", json: { id: null } }],
    refused: [{ path: "/pets/{id}", json: { id: true } }],
  });
  expect(text).not.toContain("x-brand");
});

it("finds more departures in one body than the client reports", async () => {
  const names = Array.from({ length: 150 }, (_, index) => `p${index}`);
  const schema = object(Object.fromEntries(names.map((name) => [name, string])));
  const seen = bodies(Object.fromEntries(names.map((name) => [name, null])));
  expect((await mended({ paths: returning(schema), seen, refused: [] })).departures).toHaveLength(150);
});

it("takes an error page, a cut body or a redirect for no evidence", async () => {
  const project = createProject({ "spec.json": documentOf({ paths: returning(object({})) }) });
  const { verifier, verdicts } = await judged(project, [
    { type: "text/html", text: "<html>Sign in</html>" },
    { status: 502, type: "text/plain", text: "Bad Gateway" },
    { text: '{"a": [1, ' },
    { status: 404, text: '{"message": "No' },
    { status: 304 },
  ]);
  expect(verdicts).toEqual(["error-page", "error-page", "cut-body", "cut-body", "hidden-status"]);
  expect(verifier.departures()).toEqual([]);
});

it("leaves a credential, a lost digit and an empty body unmended, and says why", async () => {
  const schema = object({ state: { enum: ["on", "off"] }, n: integer });
  const project = createProject({ "spec.json": documentOf({ paths: returning(schema) }) });
  const seen = [{ json: { state: "hunter2" }, secrets: ["hunter2"] }, { text: '{"n": 9007199254740993}' }, {}];
  const { actions, remaining } = await (await judged(project, seen)).verifier.mend();
  expect(actions).toEqual([]);
  expect(remaining.map(({ unmendable }) => unmendable).join()).toMatch(/sometimes absent.*--int64 bigint.*credential/);
  expect(JSON.stringify(remaining)).not.toContain("hunter2");
  const exact = await (await judged(project, seen, { int64: "bigint" })).verifier.mend();
  expect(exact.actions).toMatchObject([{ update: { format: "int64" } }]);
});
