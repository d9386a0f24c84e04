import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import { beforeAll, describe, expect, test } from "vitest";
import { createProject, documentOf } from "../support/index.js";
import { integer, list, object, optional, ref, string } from "./spec-parts.js";

const FORMATS = "byte date date-time duration email hostname ipv4 ipv6 json-pointer regex time uri uri-reference uuid";

const DEMANDING = {
  Password: string({ pattern: "^(?=.*[a-z])(?=.*[A-Z])(?=.*\\d)(?=.*[!@#])[A-Za-z\\d!@#]{8}$" }),
  Repeated: string({ pattern: "^([a-c]{2})-(?<digit>\\d)-\\1-\\k<digit>$" }),
  Han: string({ pattern: "^\\p{Script=Han}{2}\\p{Lu}$" }),
  NotReserved: string({ pattern: "^(?!a|b)[abc]$" }),
  Slow: string({ pattern: "^([a-zA-Z0-9]+ ?)*$", minLength: 40, maxLength: 42 }),
  Long: string({ pattern: "^[a-f]+(\\.[0-9]+)?$", minLength: 300 }),
  TwoPatterns: string({ allOf: [{ pattern: "^abc" }, { pattern: "xyz$" }], minLength: 9 }),
  CompanyMail: string({ format: "email", pattern: "^[a-z]+@corp\\.example$" }),
  Versioned: string({ format: "uri", pattern: ".+/v[01]$" }),
  ShortMail: string({ format: "email", maxLength: 9 }),
  LongUri: string({ format: "uri", minLength: 90 }),
  Formats: object(Object.fromEntries(FORMATS.split(" ").map((format) => [format, string({ format })]))),
  Narrow: { type: "number", exclusiveMinimum: 0, exclusiveMaximum: 0.001 },
  Cents: { type: "number", multipleOf: 0.01, minimum: 5, maximum: 6 },
  Negative: integer({ maximum: -1000, multipleOf: 7 }),
  BothSteps: integer({ allOf: [{ multipleOf: 4 }, { multipleOf: 6 }], minimum: 1 }),
  AllOfThem: list({ enum: ["a", "b", "c"] }, { minItems: 3, uniqueItems: true }),
  ManyDistinct: list(string({ examples: ["same"] }), { minItems: 300, uniqueItems: true }),
  DistinctObjects: list(object({ on: { type: "boolean" } }), { minItems: 2, uniqueItems: true }),
  Contains: list(integer(), { contains: { const: 1234 }, minContains: 2 }),
  Tuple: { type: "array", prefixItems: [string(), integer()], items: false, minItems: 2 },
  Keyed: {
    type: "object",
    propertyNames: { pattern: "^x-[a-z]{2}$" },
    additionalProperties: integer(),
    minProperties: 3,
  },
  OneOnly: optional({ a: string(), b: string(), c: string() }, { minProperties: 1, maxProperties: 1 }),
  Either: optional({ a: string(), b: string() }, { oneOf: [{ required: ["a"] }, { required: ["b"] }] }),
  OpenMembers: { oneOf: [optional({ a: string() }), optional({ b: integer() })] },
  Conditional: object(
    { country: { enum: ["US", "NL"] }, zip: string() },
    {
      if: { properties: { country: { const: "US" } } },
      then: { properties: { zip: { pattern: "^\\d{5}$" } } },
      else: { properties: { zip: { pattern: "^\\d{4} [A-Z]{2}$" } } },
    },
  ),
  NeverBoth: optional({ a: string(), b: string() }, { not: { required: ["a", "b"] } }),
  Expression: { oneOf: [object({ left: ref("Expression"), right: ref("Expression") }), integer()] },
  Chain: object({ next: { anyOf: [ref("Chain"), { type: "null" }] } }),
};

const SHOP = {
  UserId: string({ "x-brand": true, examples: ["usr_12345"] }),
  Seat: integer({ "x-brand": true, minimum: 1, maximum: 30 }),
  Address: object({ city: string(), street: string({ examples: [7, "1 Main St"] }), floor: integer({ default: 3 }) }),
  User: object({
    id: ref("UserId"),
    email: string(),
    address: ref("Address"),
    homes: list(ref("Address")),
    age: integer({ minimum: 0, examples: [-1] }),
  }),
  Book: optional(
    { title: string(), pages: integer({ minimum: 1 }), note: string() },
    { examples: [{ title: "Dune", pages: 0 }] },
  ),
  Dog: object({ kind: { const: "dog" }, breed: string(), owner: ref("UserId") }),
  Cat: object({ kind: { const: "cat" }, lives: integer() }),
  Pet: { oneOf: [ref("Dog"), ref("Cat")], discriminator: { propertyName: "kind" } },
  Home: object({ pet: ref("Pet") }),
  Event: object({
    at: string({ format: "date-time", examples: ["2030-01-02T03:04:05Z"] }),
    size: integer({ format: "int64" }),
  }),
  Impossible: string({ minLength: 5, maxLength: 2 }),
  Endless: object({ again: ref("Endless") }),
  Tangled: object({
    next: Array.from({ length: 12 }).reduce(
      (inner) => ({ anyOf: [inner, ref("Impossible")], not: { const: 0 } }),
      ref("Tangled"),
    ),
  }),
  Spared: optional({ bad: ref("Impossible"), good: string() }),
};

const USE = `export * as api from "./api/index.js";
export * from "./api/mocks.js";
import { type Cat, UserId } from "./api/index.js";
import { mockHome, mockPet, mockUser } from "./api/mocks.js";
export const typed = (): unknown[] => [
  mockPet({ kind: "cat" }) satisfies Cat,
  mockUser({ id: UserId("u"), homes: [{ city: "Oslo" }] }),
  // @ts-expect-error
  mockUser({ id: "plain" }),
  // @ts-expect-error
  mockUser({ address: { town: "Oslo" } }),
  // @ts-expect-error
  mockPet({ kind: "cat", breed: "pug" }),
  // @ts-expect-error
  mockHome({ pet: { kind: "fish" } }),
];
`;

async function mocksOf(schemas, flags = []) {
  const project = createProject({ "spec.json": documentOf({ schemas }), "use.ts": USE });
  const { stderr } = await project.generate({ flags: ["--emit", "mocks", ...flags] });
  return { project, stderr, ...(await project.load("use.ts")) };
}

describe("demanding schemas", () => {
  const ajv = formats(new Ajv2020({ strict: false })).addSchema({ components: { schemas: DEMANDING } }, "spec");
  let mocks = {};
  beforeAll(async () => {
    mocks = await mocksOf({ ...SHOP, ...DEMANDING });
  });

  test.each(Object.keys(DEMANDING))("%s gets values that Ajv accepts", (name) => {
    for (let turn = 0; turn < 8; turn++) {
      const value = mocks[`mock${name}`]();
      expect([ajv.validate(`spec${ref(name).$ref}`, value) || ajv.errorsText(), value]).toEqual([true, value]);
    }
  });
});

describe("a shop's factories", () => {
  let shop = {};
  beforeAll(async () => {
    shop = await mocksOf(SHOP, ["--dates", "--int64", "bigint"]);
  });

  test("are typed, overrides too", async () => {
    expect(await shop.project.compile()).toEqual([]);
  });

  test("take valid examples and defaults, and pass over invalid ones", () => {
    shop.seedMocks(1);
    const user = shop.mockUser();
    expect(user).toMatchObject({ id: "usr_12345", address: { street: "1 Main St", floor: 3 } });
    expect(user.age).toBeGreaterThanOrEqual(0);
    expect(user.email).toMatch(/^[a-z.]+@example\.com$/);
    expect(shop.mockBook()).toEqual({ title: "Dune", pages: expect.toSatisfy((pages) => pages > 0) });
    expect(shop.mockEvent()).toEqual({ at: new Date("2030-01-02T03:04:05Z"), size: expect.any(BigInt) });
  });

  test("never repeat an ID, in any factory, until the schema has no more", () => {
    shop.seedMocks(2);
    const ids = Array.from({ length: 500 }, () => [shop.mockUser().id, shop.mockDog().owner, shop.mockUserId()]).flat();
    expect(new Set(ids).size).toBe(1500);
    expect(ids.filter((id) => !/^usr_\d{5}$/.test(id))).toEqual([]);
    const seats = Array.from({ length: 31 }, () => shop.mockSeat());
    expect([new Set(seats.slice(0, 30)).size, shop.api.Seat.is(seats[30])]).toEqual([30, true]);
  });

  test("take overrides at any depth", () => {
    const user = shop.mockUser({ address: { city: "Oslo" }, homes: [{ floor: 0 }, {}, {}] });
    expect(user).toMatchObject({ address: { city: "Oslo", floor: 3 }, homes: [{ floor: 0 }, { floor: 3 }, {}] });
    for (const kind of ["cat", "dog", "cat", "cat"]) expect(shop.mockHome({ pet: { kind } }).pet.kind).toBe(kind);
    expect([1, 2].map(() => shop.mockPet({ lives: 4 }))).toEqual([1, 2].map(() => ({ kind: "cat", lives: 4 })));
    expect(shop.mockBook({ title: undefined })).not.toHaveProperty("title");
  });

  test("refuse an override that breaks the schema", () => {
    expect(() => shop.mockUser({ age: -4 })).toThrow(/^mockUser .*overrides \(age: expected at least 0, got -4\)/);
  });

  test("warn of a schema without values, and throw for it alone", () => {
    expect(shop.stderr.match(/mock\w+(?= throws)/g)?.sort()).toEqual(["mockEndless", "mockImpossible", "mockTangled"]);
    expect(shop.mockImpossible).toThrow("mockImpossible finds no value that meets its schema");
    expect(shop.mockSpared()).toEqual({ good: expect.any(String) });
  });

  test("follow the seed, and not the other schemas or the calls for them", async () => {
    const draw = (mocks, seed) => {
      mocks.seedMocks(seed);
      return [1, 2, 3].map(() => [mocks.mockDog(), mocks.mockUser()][1]);
    };
    const changed = await mocksOf({
      Added: object({ id: ref("UserId") }),
      ...SHOP,
      Dog: object({ ...SHOP.Dog.properties, walkers: list(ref("UserId")), home: ref("Address") }),
    });
    expect(draw(changed, 7)).toEqual(draw(shop, 7));
    expect(draw(shop, 8)).not.toEqual(draw(shop, 7));
  });
});
