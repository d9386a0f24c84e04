import os from "node:os";
import { beforeAll, expect, test } from "vitest";
import { documentOf } from "../document.js";
import type { Outcome } from "../process.js";
import { createProject, type Project } from "../project.js";
import type { Case } from "./format.js";
import { caseGlobals } from "./globals.js";
import { GLOBAL_DECLARATIONS, programOf } from "./program.js";

const CASE_FOLDER = /^case-\d+\//;
const folderOf = (index: number): string => `case-${index}/`;

/** Declares a test for each case. They share a project, so that the compiler starts once for all of them. */
export function testCases(cases: readonly Case[], language: "ts" | "js" = "ts"): void {
  let project: Project;
  let diagnostics: string[];
  const outcomes: Outcome[] = [];

  beforeAll(async () => {
    Object.assign(globalThis, caseGlobals);
    project = createProject({ "globals.d.ts": GLOBAL_DECLARATIONS });
    const queue = cases.entries();
    const drain = async (): Promise<void> => {
      for (const [index, row] of queue) outcomes[index] = await generate(project, folderOf(index), row, language);
    };
    await Promise.all(Array.from({ length: Math.min(os.availableParallelism(), 4) }, drain));
    diagnostics = await project.compile({ compilerOptions: { skipLibCheck: language === "ts" } });
  });

  cases.forEach((row, index) => {
    test(row.name, async () => {
      const folder = folderOf(index);
      const { code, stderr, output } = outcomes[index] as Outcome;
      expect(code, output).toBe(row.refused ? 2 : 0);
      for (const words of row.refused ?? row.warns ?? []) expect(stderr).toContain(words);
      expect(stderr, "a stack trace").not.toMatch(/^\s+at .*(?:file:|node:).*:\d+:\d+\)?$/m);
      expect(project.exists(`${folder}api`), "whether a client was written").toBe(!row.refused);
      if (row.refused) return;
      expect(countWarnings(stderr), stderr).toEqual(row.warnings ?? {});

      // A diagnostic that belongs to no case fails them all.
      expect(diagnostics.filter((text) => text.startsWith(folder) || !CASE_FOLDER.test(text))).toEqual([]);
      await project.load(`${folder}check.ts`);
    });
  });
}

async function generate(project: Project, folder: string, row: Case, language: string): Promise<Outcome> {
  for (const [name, content] of Object.entries({ "spec.json": documentOf(row), ...row.files })) {
    project.write({ [folder + name]: content });
  }
  const args = ["generate", row.input ?? "spec.json", "-o", "api", "--language", language, ...(row.flags ?? [])];
  const outcome = await project.cli(args, { cwd: folder });
  if (outcome.code === 0) project.write({ [`${folder}check.ts`]: programOf(row) });
  return outcome;
}

/** By code. The command prints the first few of a code, and then says how many more there are. */
function countWarnings(stderr: string): Record<string, number> {
  const counts: Record<string, number> = {};
  const lines = stderr.matchAll(/^(?:\S.*?: )?warning ([\w-]+): |^… and (\d+) more ([\w-]+) warning/gm);
  for (const [, printed, more = "1", folded] of lines) {
    const code = (printed ?? folded) as string;
    counts[code] = (counts[code] ?? 0) + Number(more);
  }
  return counts;
}
