import { join, relative } from "node:path";
import { BrandwrightError, problemWith } from "../diagnostics/diagnostic.js";
import type { Files } from "../emit/index.js";
import { applyPlan } from "./apply.js";
import { planOutput } from "./plan.js";

/** Updates the output folder, or with `check` only compares it. Returns the paths that differ, relative to `cwd`. */
export function writeOutput(folder: string, files: Files, { check, cwd }: { check: boolean; cwd: string }): string[] {
  const shown = (path: string): string => relative(cwd, join(folder, path)) || ".";
  try {
    const plan = planOutput(folder, files);
    if (plan.foreign.length > 0) {
      const message =
        "The client needs this path, but Brandwright did not generate the file that is there. Nothing was written.";
      const mend = "Move the file, or give the client a folder of its own.";
      throw new BrandwrightError(
        plan.foreign.map((path) => problemWith(shown(path), { code: "foreign-file", message, mend })),
      );
    }
    if (!check) applyPlan(folder, files, plan);
    return [...plan.write, ...plan.remove].sort().map(shown);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    const problem = {
      code: "write-failed",
      message: `The output cannot be written: ${error.message}.`,
      mend: "Check the folder, its permissions and the free space.",
    };
    throw new BrandwrightError([problemWith(shown(""), problem)]);
  }
}
