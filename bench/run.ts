// Measures Brandwright and its peers side by side, and prints Markdown. docs/performance.md has the method.
//
//   pnpm bench [SECTION...] [--runs N]
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "./bundle.js";
import { call } from "./call.js";
import { editor } from "./editor.js";
import { generate } from "./generate.js";
import { growth } from "./growth.js";
import { importTime } from "./import.js";
import { recordings } from "./recordings.js";
import { CACHE, describeSetup, installPeers } from "./support/peers.js";
import { type Bench, type Section, targetsTable, type Verdict } from "./support/report.js";
import { tsc } from "./tsc.js";
import { validate } from "./validate.js";

const SECTIONS: Record<string, Section> = {
  generate,
  growth,
  recordings,
  tsc,
  bundle,
  validate,
  call,
  import: importTime,
  editor,
};

function usage(): never {
  console.error(`Usage: pnpm bench [${Object.keys(SECTIONS).join("|")}]... [--runs N]`);
  process.exit(2);
}

function readArguments(): { names: string[]; runs: number | undefined } {
  try {
    const { values, positionals } = parseArgs({ allowPositionals: true, options: { runs: { type: "string" } } });
    if (!positionals.every((name) => Object.hasOwn(SECTIONS, name)) || !/^[1-9]\d*$/.test(values.runs ?? "1")) usage();
    return {
      names: positionals.length > 0 ? positionals : Object.keys(SECTIONS),
      runs: values.runs ? Number(values.runs) : undefined,
    };
  } catch {
    return usage();
  }
}

const { names, runs } = readArguments();
installPeers();
// Inside the cache, so that generated code finds the peers' packages.
const bench: Bench = { dir: fs.mkdtempSync(path.join(CACHE, "run-")), runs };
const verdicts: Verdict[] = [];
console.log(`## Setup\n\n${describeSetup()}\n`);
try {
  for (const [name, section] of Object.entries(SECTIONS).filter(([name]) => names.includes(name))) {
    const start = performance.now();
    try {
      const report = await section(bench);
      console.log(`## ${report.title}\n\n${report.blocks.join("\n\n")}\n`);
      verdicts.push(...report.verdicts);
    } catch (error) {
      console.error(`${name} could not be measured:`, error);
      process.exitCode = 2;
    }
    console.error(`(${name} took ${Math.round((performance.now() - start) / 1000)} s)`);
  }
} finally {
  fs.rmSync(bench.dir, { recursive: true, force: true });
}
if (verdicts.length > 0) console.log(`## Targets\n\n${targetsTable(verdicts)}`);
if (verdicts.some(({ holds }) => !holds)) process.exitCode ??= 1;
