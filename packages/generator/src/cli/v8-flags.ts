import { statSync } from "node:fs";

const LARGE = 1_000_000;

/**
 * A run ends before the optimizing compiler's deep inlining pays, and that work takes a core from the collector.
 * A small spec is left alone: changing a flag makes Node compile its own modules afresh.
 */
export function tuneV8For(spec: string): void {
  try {
    if (statSync(spec).size < LARGE) return;
  } catch {
    // The spec is a URL or an unreadable file. The load stage reports any problem with it.
    return;
  }
  process.getBuiltinModule("node:v8").setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
}
