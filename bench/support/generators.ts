// How each generator is run. All write an index file into a folder, with no formatter afterwards.
import fs from "node:fs";
import path from "node:path";
import { NODE, peerFile, ROOT } from "./peers.js";
import { type Run, runNode } from "./process.js";
import type { Bench } from "./report.js";
import type { Spec } from "./specs.js";

export interface Generator {
  readonly name: string;
  /** Node's arguments. A generator that needs a config file writes it beside `out`. */
  readonly command: (spec: string, out: string) => string[];
}

export const CLI: string = path.join(ROOT, "packages/generator/dist/cli.js");

export function brandwrightWith(name: string, ...flags: string[]): Generator {
  return { name, command: (spec, out) => [CLI, "generate", spec, "-o", out, ...flags] };
}

/** For a spec that declares its own brands. */
export const brandwright: Generator = brandwrightWith("Brandwright");
/** For a spec that declares none. */
export const inferring: Generator = brandwrightWith("Brandwright, `--soft-brands`", "--soft-brands");
export const inferringJs: Generator = brandwrightWith(
  "Brandwright, `--soft-brands --language js`",
  ...["--soft-brands", "--language", "js"],
);

export const oazapfts: Generator = {
  name: "oazapfts",
  command: (spec, out) => [peerFile("oazapfts/dist/cli.js"), spec, path.join(out, "index.ts")],
};

export const orval: Generator = {
  name: "orval",
  command: (spec, out) => [
    peerFile("orval/dist/bin/orval.mjs"),
    ...["--input", spec, "--output", path.join(out, "index.ts"), "--client", "fetch"],
  ],
};

export const openapiTypescript: Generator = {
  name: "openapi-typescript",
  command: (spec, out) => [peerFile("openapi-typescript/bin/cli.js"), spec, "-o", path.join(out, "index.ts")],
};

function heyApiWith(name: string, validator?: "valibot" | "zod"): Generator {
  // It checks responses and not requests, as we do.
  const sdk = { name: "@hey-api/sdk", validator: { response: validator } };
  const plugins = validator && ["@hey-api/client-fetch", "@hey-api/typescript", validator, sdk];
  return {
    name,
    command(input, output) {
      const config = `${output}.config.mjs`;
      fs.writeFileSync(config, `export default ${JSON.stringify({ input, output, plugins })};`);
      // Its `bin` only spawns this file, and would hide the memory that the work takes.
      return [peerFile("@hey-api/openapi-ts/dist/run.mjs"), "--file", config, "--no-log-file"];
    },
  };
}

export const heyApi: Generator = heyApiWith("hey-api");
export const heyApiValibot: Generator = heyApiWith("hey-api with valibot", "valibot");
export const heyApiZod: Generator = heyApiWith("hey-api with zod", "zod");
export const HEY_APIS: readonly Generator[] = [heyApi, heyApiValibot, heyApiZod];

export const PEERS: readonly Generator[] = [oazapfts, orval, openapiTypescript, ...HEY_APIS];

export function sourceFiles(folder: string): string[] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => /\.[jt]s$/.test(name)).map((name) => path.join(folder, name));
}

/** An exit code proves little: some generators print an error and exit with 0. */
function verify(out: string, { operationIds }: Spec): void {
  const bare = (name: string): string => name.replace(/[^a-z\d]/gi, "").toLowerCase();
  const words = new Set<string>();
  for (const file of sourceFiles(out)) {
    // An ID may have dots in it, or stand after one.
    for (const [word] of fs.readFileSync(file, "utf8").matchAll(/[\w./-]+/g))
      for (const part of [word, ...word.split(".")]) words.add(part);
  }
  const names = new Set([...words].map(bare));
  const missing = operationIds.filter((id) => !names.has(bare(id)));
  // A few get a suffix, or another name, where names clash.
  if (missing.length > operationIds.length / 100) {
    throw new Error(`${out} lacks ${missing.length} of ${operationIds.length} operations, such as ${missing[0]}.`);
  }
}

function folderOf({ dir }: Bench, generator: Generator, spec: Spec, node: string = NODE): string {
  const name = `${spec.name} ${generator.name} ${node === NODE ? "shared" : "other node"}`;
  return path.join(dir, name.replace(/\W+/g, "-"), "api");
}

/** Generates into an empty folder, and throws unless the operations are there. */
export function runGenerator(bench: Bench, generator: Generator, spec: Spec, node: string = NODE): Run {
  const out = folderOf(bench, generator, spec, node);
  const cwd = path.dirname(out);
  fs.rmSync(cwd, { recursive: true, force: true });
  fs.mkdirSync(out, { recursive: true });
  try {
    const run = runNode(bench, generator.command(spec.file, out), { node, cwd });
    verify(out, spec);
    return run;
  } catch (error) {
    fs.rmSync(cwd, { recursive: true });
    throw error;
  }
}

/** A folder whose `api` holds the generated client. Sections share it. */
export function projectOf(bench: Bench, generator: Generator, spec: Spec): string {
  const out = folderOf(bench, generator, spec);
  if (!fs.existsSync(out)) runGenerator(bench, generator, spec);
  return path.dirname(out);
}
