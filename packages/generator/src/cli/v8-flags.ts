// Settings for the engine. Only the command applies them, since `generate()` runs in somebody else's process.
import { statSync } from "node:fs";
import type { Stage } from "../pipeline/observer.js";

const LARGE = 1_000_000;
/** A parsed document takes about five times its size. Far more than that is what a YAML parser has left behind. */
const MOSTLY_GARBAGE = 9;

/**
 * Only the hottest functions repay their optimizing, so the others are left at the baseline compiler. The flag differs by
 * major version of Node, and V8 complains of one that it does not know.
 */
const LATER_OPTIMIZING: Readonly<Record<number, string>> = {
  20: "--interrupt-budget=800000",
  22: "--invocation-count-for-turbofan=20000",
};

function sizeOf(spec: string): number {
  try {
    return statSync(spec).size;
  } catch {
    // The spec is a URL or an unreadable file. The load stage reports any problem with it.
    return 0;
  }
}

/**
 * Tunes V8 for a large spec, and gives a function to call before each stage. A small spec is left alone: changing a flag
 * makes Node compile its own modules afresh.
 */
export function tuneV8For(spec: string): (stage: Stage) => void {
  const size = sizeOf(spec);
  if (size < LARGE) return () => {};
  const v8 = process.getBuiltinModule("node:v8");
  // A run ends before the optimizing compiler's deep inlining pays, and that work takes a core from the collector.
  v8.setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
  const laterOptimizing = LATER_OPTIMIZING[Number.parseInt(process.versions.node, 10)];
  if (laterOptimizing) v8.setFlagsFromString(laterOptimizing);
  let isLoaded = false;
  return (stage) => {
    if (stage === "load" || isLoaded) return;
    isLoaded = true;
    if (v8.getHeapStatistics().used_heap_size < size * MOSTLY_GARBAGE + 10_000_000) return;
    // V8 would keep that until the run is nearly over, and the later stages would add to it.
    v8.setFlagsFromString("--expose-gc");
    process.getBuiltinModule("node:vm").runInNewContext("gc()");
  };
}
