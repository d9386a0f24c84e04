// The size of an application that makes one call, minified and gzipped.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { PEERS, projectOf } from "./support/generators.js";
import { esbuild, peerFile } from "./support/peers.js";
import { runNode, runWorker } from "./support/process.js";
import { type Bench, figure, judge, type Report, table } from "./support/report.js";
import { github, petstore, type Spec } from "./support/specs.js";
import { GET_PET, REPOS_GET, type Usage } from "./support/usage.js";

interface Case {
  readonly name: string;
  readonly spec: Spec;
  readonly usages: readonly Usage[];
  readonly args: readonly unknown[];
  /** What the bundle has to request, given `args`. */
  readonly pathname: string;
  readonly limit: number;
}

/** Each bundles `main.ts` to `dist/main.js`. */
const BUNDLERS: Record<string, (bench: Bench, cwd: string) => void> = {
  esbuild(_bench, absWorkingDir) {
    const files = { absWorkingDir, entryPoints: ["main.ts"], outdir: "dist" };
    esbuild().buildSync({ ...files, bundle: true, minify: true, format: "esm", logLevel: "error" });
  },
  Vite(bench, cwd) {
    // An application build, since library mode keeps whitespace.
    const build = { rolldownOptions: { input: "main.ts", output: { entryFileNames: "main.js" } } };
    fs.writeFileSync(path.join(cwd, "vite.config.mjs"), `export default ${JSON.stringify({ build })};`);
    runNode(bench, [peerFile("vite/bin/vite.js"), "build"], { cwd });
  },
};

function sizesOf(bench: Bench, { spec, args, pathname }: Case, usage: Usage): { bundler: string; size: number }[] {
  const cwd = projectOf(bench, usage.generator, spec);
  const file = path.join(cwd, "dist/main.js");
  fs.writeFileSync(path.join(cwd, "main.ts"), usage.source);
  return Object.entries(BUNDLERS).map(([bundler, build]) => {
    fs.rmSync(path.dirname(file), { recursive: true, force: true });
    build(bench, cwd);
    assert.deepEqual(fs.readdirSync(path.dirname(file)), ["main.js"], "a second chunk would go uncounted");
    const requested = runWorker<string>(bench, "try-bundle", [file, JSON.stringify(args)]);
    assert.equal(requested, pathname, `${usage.name}, bundled by ${bundler}, did not make its call`);
    return { bundler, size: gzipSync(fs.readFileSync(file), { level: 9 }).length / 1000 };
  });
}

export function bundle(bench: Bench): Report {
  const cases: Case[] = [
    { name: "`reposGet`", spec: github(), usages: REPOS_GET, args: ["a", "b"], pathname: "/repos/a/b", limit: 6.8 },
    { name: "`getPet`", spec: petstore(), usages: GET_PET, args: [1], pathname: "/pets/1", limit: 4.9 },
  ];
  const results = cases.map((each) => ({
    ...each,
    rows: each.usages.map((usage) => ({ usage, sizes: sizesOf(bench, each, usage) })),
  }));
  return {
    title: "Bundle size",
    blocks: results.map(({ name, spec, rows }) =>
      table(
        [`${spec.name}, ${name}`, ...Object.keys(BUNDLERS)],
        rows.map(({ usage, sizes }) => [usage.name, ...sizes.map(({ size }) => figure(size, "KB"))]),
      ),
    ),
    verdicts: results.flatMap(({ name, limit, rows }) =>
      rows
        .filter(({ usage }) => !PEERS.includes(usage.generator))
        .flatMap(({ usage, sizes }) => {
          const work = usage.name.replace("Brandwright", `Bundle ${name}`);
          return sizes.map(({ bundler, size }) => judge(`${work}: ${bundler}`, size, "at most", limit, "KB"));
        }),
    ),
  };
}
