import { expect, test } from "vitest";
import { assertNever, err, flatMap, map, mapError, match, ok, unwrap, unwrapOr } from "../src/index.js";

const thrownBy = (run) => {
  try {
    run();
  } catch (error) {
    return error;
  }
};

test("the helpers act on one side of a result and pass the other through", () => {
  expect([map(ok(2), (n) => n * 2), map(err("no"), () => 0)]).toEqual([ok(4), err("no")]);
  expect([mapError(ok(2), () => 0), mapError(err("no"), (text) => text.length)]).toEqual([ok(2), err(2)]);
  expect([flatMap(ok(2), err), flatMap(err("no"), ok)]).toEqual([err(2), err("no")]);
  expect([unwrapOr(ok(0), 1), unwrapOr(err("no"), 1), unwrap(ok(3))]).toEqual([0, 1, 3]);
});

test.each([
  ["text", "text"],
  [{ kind: "network", message: "GET /pets failed" }, "GET /pets failed"],
  [[{ path: ["a", 0], message: "is wrong" }], "a.0: is wrong"],
  [undefined, "The result is a failure"],
])("unwrap throws %j as the cause of a real error", (error, message) => {
  const thrown = thrownBy(() => unwrap(err(error)));
  expect(thrown).toBeInstanceOf(Error);
  expect([thrown.message, thrown.cause]).toEqual([message, error]);
});

test("match calls the handler of the value or of its tag, and never an inherited member", () => {
  expect(match("b", { a: () => 1, b: (value) => value })).toBe("b");
  expect(match({ ok: false, why: "x" }, "ok", { true: () => "", false: (it) => it.why })).toBe("x");
  expect(match("constructor", { _: () => "rest" })).toBe("rest");
});

test("a case that the types ruled out throws, and names itself", () => {
  expect(() => assertNever("fish")).toThrow("Unhandled case: fish");
  expect(() => match({ kind: "fish" }, "kind", { dog: () => 1 })).toThrow("Unhandled case: fish");
});
