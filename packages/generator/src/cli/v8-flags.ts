// Settings for the engine. Only the command applies them, since `generate()` runs in somebody else's process.
import { statSync } from "node:fs";
import type { Stage } from "../pipeline/observer.js";

const LARGE = 1_000_000;
/** A parsed document takes about five times its size. Far more than that is what a YAML parser has left behind. */
const MOSTLY_GARBAGE = 9;

/**
 * For the stages after loading, by major version of Node, since V8 complains of a flag that it does not know. Only the
 * hottest functions repay their optimizing. And most of what is made is kept, so more room for new objects saves no
 * copying, and only takes time to map.
 */
const AFTER_LOADING: Readonly<Record<number, readonly string[]>> = {
  20: ["--interrupt-budget=800000", "--semi-space-growth-factor=1"],
  22: ["--invocation-count-for-turbofan=20000", "--semi-space-growth-factor=1"],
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
  let isLoaded = false;
  return (stage) => {
    if (stage === "load" || isLoaded) return;
    isLoaded = true;
    for (const flag of AFTER_LOADING[Number.parseInt(process.versions.node, 10)] ?? []) v8.setFlagsFromString(flag);
    if (v8.getHeapStatistics().used_heap_size < size * MOSTLY_GARBAGE + 10_000_000) return;
    // V8 would keep that until the run is nearly over, and the later stages would add to it.
    v8.setFlagsFromString("--expose-gc");
    process.getBuiltinModule("node:vm").runInNewContext("gc()");
  };
}
