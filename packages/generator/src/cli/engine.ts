import { statSync } from "node:fs";

const LARGE = 1_000_000;

/**
 * A run ends before the optimizing compiler's deep inlining pays, and that work takes a core from the collector.
 * A small spec is left alone: changing a flag makes Node compile its own modules afresh.
 */
export function tuneEngineFor(spec: string): void {
  try {
    if (statSync(spec).size < LARGE) return;
  } catch {
    // It is no file, or the load stage will say what is wrong with it.
    return;
  }
  process.getBuiltinModule("node:v8").setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
}
