import { expect, test, vi } from "vitest";
import { forgetTexts, memoizedByText } from "../../src/collections/memoized.js";

test("each text is worked out once, also where that gives nothing", () => {
  const compute = vi.fn((text) => (text === "a" ? undefined : text.length));
  const lengthOf = memoizedByText(compute);
  expect(["a", "", "a", ""].map(lengthOf)).toEqual([undefined, 0, undefined, 0]);
  expect(compute).toHaveBeenCalledTimes(2);
});

test("the texts of an earlier spec go when a later one brings a new text", () => {
  const compute = vi.fn((text) => text);
  const same = memoizedByText(compute);
  same("old");
  forgetTexts();
  for (const text of ["new", "old", "new", "old"]) same(text);
  expect(compute.mock.calls.flat()).toEqual(["old", "new", "old"]);
});
