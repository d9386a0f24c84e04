import { expect, test } from "vitest";
import { defineBrand, err, ok } from "../src/index.js";

const Slug = defineBrand("Slug", "string", (text) => /^[a-z-]+$/.test(text) || "must be lower case");
const Even = defineBrand("Even", "integer", (n) => n % 2 === 0);

test("a hand-written brand is its plain value, and says why it refuses one", () => {
  expect(Slug("a-b")).toBe("a-b");
  expect(() => Slug("A")).toThrow(new TypeError("Invalid Slug: must be lower case"));
  expect(Even.parse(3)).toEqual(err([{ path: [], message: "is not a valid Even" }]));
  expect(["a", 1, null, "B"].filter(Slug.is)).toEqual(["a"]);
});

test("its test sees only values of the base type", () => {
  expect(Slug.parse(1)).toEqual(
    err([{ path: [], message: "expected a string, got 1", expected: { keyword: "type", value: "string" } }]),
  );
});

test("it is a Standard Schema", () => {
  expect(Even["~standard"].validate(2)).toEqual({ value: 2 });
  expect(Even["~standard"].validate("2").issues).toHaveLength(1);
});

test.each([
  ["integer", "-0", 0],
  ["integer", "042", 42],
  ["number", "-1.5e2", -150],
  ["bigint", "9007199254740993", 9007199254740993n],
  ["string", "", ""],
])("fromString reads the %s %j", (base, text, value) => {
  expect(defineBrand("B", base).fromString(text)).toEqual(ok(value));
});

test.each([
  ["integer", "9007199254740993"],
  ["integer", "1e3"],
  ["integer", "4\n"],
  ["number", "Infinity"],
  ["number", "1e999"],
  ["bigint", ""],
  ["string", undefined],
])("fromString refuses as %s %j", (base, text) => {
  expect(defineBrand("B", base).fromString(text).success).toBe(false);
});
