import type { Plugin } from "vite";
import { expectTypeOf, test } from "vitest";
import type { Plugin as Ours } from "../../packages/generator/src/vite/host.js";

test("the structural plugin type is one of Vite's", () => {
  expectTypeOf<Ours>().toExtend<Plugin>();
});
