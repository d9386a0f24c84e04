// Specs and values far past what is usual. A hang shows as the test's timeout.
import { beforeAll, describe, expect, it } from "vitest";
import { createProject, documentOf } from "../support/index.js";

type Schemas = Record<string, object>;

const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const times = <T>(count: number, make: (index: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));
const holding = (name: string, schema: object = { type: "string" }): object => ({
  type: "object",
  required: [name],
  properties: { [name]: schema },
});
const nested = <T>(depth: number, core: T, wrap: (inner: T, level: number) => T): T =>
  times(depth, (level) => level).reduce(wrap, core);
/** `S0` is made from `S1`, and so on. */
const chain = (length: number, link: (next: object, index: number) => object, end = holding("end")): Schemas =>
  Object.fromEntries(times(length + 1, (i) => [`S${i}`, i < length ? link(ref(`S${i + 1}`), i) : end]));
const either = (i: number): object[] => [holding(`a${i}`), holding(`b${i}`)];

const ACCEPTED: Record<string, Schemas> = {
  "an allOf of many unions": { S: { allOf: times(40, (i) => ({ oneOf: either(i) })) } },
  "an allOf of many named unions": {
    ...Object.fromEntries(times(40, (i) => [`U${i}`, { oneOf: either(i) }])),
    S: { allOf: times(40, (i) => ref(`U${i}`)) },
  },
  "nested unions with siblings": {
    S: nested(40, holding("end"), (inner, i) => ({ ...holding(`p${i}`), oneOf: [inner, ...either(i)] })),
  },
  "a chain of unions with siblings": chain(16, (next, i) => ({
    ...holding(`p${i}`),
    anyOf: either(i).map((own) => ({ allOf: [next, own] })),
  })),
  "unions whose shared property is such a union": {
    S: nested(30, holding("end"), (inner, i) => ({ ...holding("p", inner), oneOf: either(i) })),
  },
  "a chain of diamonds": chain(60, (next, i) => ({ allOf: either(i).map((own) => ({ allOf: [next, own] })) })),
  "a chain of properties": chain(3000, (next) => holding("next", next)),
  "a ring of unions": chain(50, (next, i) => ({ anyOf: [next, holding(`p${i}`)] }), ref("S0")),
  "objects nested to the limit": { S: nested(124, holding("end"), (inner) => holding("p", inner)) },
  "arrays nested to the limit": { S: nested<object>(250, { type: "string" }, (items) => ({ type: "array", items })) },
  "negations nested to the limit": { S: nested<object>(250, { type: "string" }, (not) => ({ not })) },
  "thousands of properties": {
    S: { properties: Object.fromEntries(times(5000, (i) => [`p${i}`, { type: "string" }])) },
  },
  "an enum of thousands": { S: { enum: times(10_000, (i) => `v${i}`) } },
  "a union of thousands": { S: { anyOf: times(2000, (i) => holding(`p${i}`)) } },
  "a tagged union of thousands": { S: { oneOf: times(2000, (i) => holding("kind", { const: `v${i}` })) } },
  "mutually recursive extensions": Object.fromEntries(
    times(8, (i) => [
      `S${i}`,
      { properties: Object.fromEntries(times(8, (j) => [`p${j}`, { allOf: [ref(`S${j}`), holding(`q${i}`)] }])) },
    ]),
  ),
  "schemas that extend each other": chain(20, (next, i) => ({ allOf: [next, holding(`p${i}`)] }), ref("S0")),
};

const TOO_DEEP: Record<string, Schemas> = {
  "a chain of references": chain(5000, (next) => next),
  "a chain of wrappers": chain(5000, (next) => ({ allOf: [next] })),
  "a chain of extensions": chain(3000, (next, i) => ({ allOf: [next, holding(`p${i}`)] })),
  "a chain of unions": chain(3000, (next, i) => ({ oneOf: [next, holding(`p${i}`)] })),
};

const TOO_COMPLEX: Record<string, Schemas> = {
  "nested patterns": {
    S: nested(60, holding("end"), (inner) => ({ patternProperties: { "^a": inner }, additionalProperties: false })),
  },
  "nested maps with required keys": {
    S: nested(60, holding("end"), (inner) => ({ required: ["a", "b"], additionalProperties: inner })),
  },
  "nested remainders": {
    S: nested(40, holding("end"), (inner, i) => ({ anyOf: [inner, holding(`p${i}`)], unevaluatedProperties: false })),
  },
};

/** The other accepted specs give no warning. */
const WARNINGS: Record<string, string[]> = {
  "an allOf of many unions": ["too-many-combinations"],
  "an allOf of many named unions": ["too-many-combinations"],
  "nested unions with siblings": ["too-many-combinations"],
  "a chain of unions with siblings": ["too-many-combinations"],
  "a ring of unions": ["self-reference"],
};

async function generate(schemas: Schemas) {
  const project = createProject({ "spec.json": JSON.stringify(documentOf({ schemas })) });
  const { code, stderr } = await project.cli(["generate", "spec.json", "-o", "api"]);
  expect(stderr).not.toMatch(/^\s+at .*:\d+:\d+\)?$|call stack|Invalid string length/m);
  const diagnostics = stderr.matchAll(/^spec\.json:\d+:\d+: (?:error|warning) ([\w-]+):/gm);
  return { project, code, stderr, codes: [...new Set([...diagnostics].map((match) => match[1]))] };
}

describe("an extreme spec gives a client of bounded size that compiles", () => {
  it.each(Object.entries(ACCEPTED))("%s", async (name, schemas) => {
    const { project, code, stderr, codes } = await generate(schemas);
    expect({ code, codes }, stderr).toEqual({ code: 0, codes: WARNINGS[name] ?? [] });
    expect(project.read("api/models.ts").length + project.read("api/checks.ts").length).toBeLessThan(5_000_000);
    expect((await project.compile()).slice(0, 3)).toEqual([]);
  });
});

describe.each([
  ["too-deep", TOO_DEEP],
  ["too-complex", TOO_COMPLEX],
])("an extreme spec is refused as %s", (error, specs) => {
  it.each(Object.entries(specs))("%s", async (_, schemas) => {
    const { project, code, stderr, codes } = await generate(schemas);
    expect({ code, codes }, stderr).toEqual({ code: 2, codes: [error] });
    expect(project.exists("api")).toBe(false);
  });
});

describe("an extreme value", () => {
  const branches = (keyword: string, name: string): object => ({
    [keyword]: [...["a", "b"].map((key) => ({ allOf: [holding("next", ref(name)), holding(key)] })), { type: "null" }],
  });
  const schemas = {
    List: { type: "object", properties: { next: ref("List") } },
    Any: branches("anyOf", "Any"),
    One: branches("oneOf", "One"),
    Twice: { properties: { next: ref("Twice") }, dependentSchemas: { next: { properties: { next: ref("Twice") } } } },
    Unique: { type: "array", uniqueItems: true },
    NoList: { not: ref("List") },
  };
  const deep = (depth: number, core: unknown): unknown => nested(depth, core, (next) => ({ next, b: "" }));
  let api: Record<keyof typeof schemas, { is(value: unknown): boolean }>;

  beforeAll(async () => {
    const project = createProject({ "spec.json": documentOf({ schemas }) });
    await project.generate();
    api = await project.load();
  });

  it("fails when it is cyclic or nested past the stack", () => {
    const cyclic: Record<string, unknown> = { b: "" };
    cyclic["next"] = cyclic;
    for (const value of [cyclic, deep(200_000, {})]) {
      for (const name of ["List", "Any", "One", "Twice", "NoList"] as const) expect(api[name].is(value)).toBe(false);
      expect(api.Unique.is([value, value])).toBe(false);
    }
  });

  it.each(["Any", "One"] as const)("is not tried exponentially often by the recursive union %s", (name) => {
    expect(api[name].is(deep(200, null))).toBe(true);
    expect(api[name].is(deep(200, 1))).toBe(false);
  });

  it("is not checked exponentially often by two rules that lead to the same member", () => {
    expect(api.Twice.is(deep(200, {}))).toBe(true);
    expect(api.Twice.is(deep(200, 1))).toBe(false);
  });
});
