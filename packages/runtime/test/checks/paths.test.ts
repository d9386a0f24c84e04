import { expect, test } from "vitest";
import { type Check, type Issue, inspect } from "../../src/checks/context.js";
import * as $ from "../../src/generated.js";

function listOf(item: Check): Check {
  return (v, k, c) => {
    if (!$.array(v, k, c)) return;
    for (let i = 0; i < v.length; i++) item(v[i], i, c);
    $.leave(c);
  };
}

function objectOf(properties: Record<string, Check>): Check {
  return (v, k, c) => {
    if (!$.object(v, k, c)) return;
    for (const [name, check] of Object.entries(properties)) check(v[name], name, c);
    $.leave(c);
  };
}

const untagged: Check = (v, k, c) => $.unknownTag(v, k, c, "kind", ["dog"]);

test("every fault is placed once, in the containers after the first fault too", () => {
  const check = listOf(objectOf({ tags: listOf($.string), pet: untagged, id: $.integer }));
  const issues = inspect(check, [{ tags: ["a", 1], pet: { kind: "cat" }, id: 1.5 }, [], { tags: {}, pet: 1, id: 1 }]);
  expect(issues.map(({ path, message }) => `${path.join(".")}: ${message}`)).toEqual([
    "0.tags.1: expected a string, got 1",
    '0.pet.kind: expected "dog", got "cat"',
    "0.id: expected an integer, got 1.5",
    "1: expected an object, got an array",
    "2.tags: expected an array, got an object",
    "2.pet: expected an object, got 1",
  ]);
});

test("a member of a union that fails does not stop the containers after it from being checked", () => {
  const either: Check = (v, k, c) => $.anyOf(v, k, c, [listOf($.string), listOf($.number)]);
  expect(inspect(listOf(either), [[1], ["a"]])).toEqual([]);
  expect(inspect(listOf(either), [[1], [true]]).map(({ path }) => path)).toEqual([[1, 0]]);
});

test("a valid value is read once", () => {
  let reads = 0;
  const value = Object.defineProperty({}, "id", { get: () => ++reads });
  expect(inspect(objectOf({ id: $.integer }), value)).toEqual([]);
  expect(reads).toBe(1);
});

test("each bigint is collected once with its whole path, whether or not the value is valid", () => {
  for (const last of [{ id: 2 }, { id: 2, name: 1 }]) {
    const paths: Issue["path"][] = [];
    const name: Check = (v, k, c) => $.optional($.string, v, k, c);
    inspect(listOf(objectOf({ id: $.bigint, name })), [{ id: 1 }, last], undefined, paths);
    expect(paths.map((path) => path.join("."))).toEqual(["0.id", "1.id"]);
  }
});
