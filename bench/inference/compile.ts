// Writes each trial as a line of TypeScript, and asks the compiler about it.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../support/peers.js";
import type { Operation, Place } from "./places.js";
import type { Trial } from "./trials.js";

const OPERATION = /^export function ([\w$]+)\([\s\S]*?^ {4}method: "(\w+)",\n {4}url: (".*"),$/gm;
// `At` is the string or number at some keys. Where there is none, `value()` fails, so the trial is not counted.
const HELPERS = [
  "type Item<T> = T extends readonly (infer E)[] ? Item<E> : T;",
  "type Get<T, K> = T extends unknown ? (K extends keyof T ? T[K] : never) : never;",
  "type At<T, P> = P extends [infer K, ...infer R] ? At<Get<Item<T>, K>, R> : Extract<Item<T>, string | number>;",
  "declare function value<T>(..._: [T] extends [never] ? [missing: 1] : []): T;",
  "declare function pass<T>(value: T): void;",
].join(" ");

/** Finds functions in the generated client, since renaming an operation could change what is inferred. */
function functionNames(client: string): (operation: Operation) => string {
  const found = [...fs.readFileSync(path.join(client, "operations.ts"), "utf8").matchAll(OPERATION)];
  return ({ method, url }) =>
    found.find((match) => match[2] === method.toUpperCase() && match[3] === JSON.stringify(url))?.[1] ?? "$missing";
}

/** Writes `CLIENT.ts` beside the client's folder. Trial n is on line n + 2. */
export function writeTrials(client: string, trials: readonly Trial[]): void {
  const nameOf = functionNames(client);
  const output = ({ operation, keys }: Place): string =>
    `At<api.DataOf<Awaited<ReturnType<typeof api.${nameOf(operation)}>>>, ${JSON.stringify(keys)}>`;
  const input = ({ operation, keys }: Place): string =>
    `At<Parameters<typeof api.${nameOf(operation)}>[1], ${JSON.stringify(keys)}>`;
  const lines = trials.map((trial) => {
    const { to } = trial;
    if (trial.kind === "plain") {
      return `pass<${input(to)}>(value<${to.type}>()); pass<${input(to)}>(${to.type === "string" ? '"a"' : 1});`;
    }
    const from = `value<${output(trial.from)}>()`;
    return trial.kind.endsWith("compared")
      ? `void (${from} === value<${output(to)}>());`
      : `pass<${input(to)}>(${from});`;
  });
  const head = `import type * as api from "./${path.basename(client)}/index.js"; ${HELPERS}`;
  fs.writeFileSync(`${client}.ts`, [head, ...lines].join("\n"));
}

/** The `file:line` of every error in one run of the compiler. */
export function compile(dir: string): Set<string> {
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", target: "es2022", types: [] };
  fs.writeFileSync(path.join(dir, "package.json"), '{ "type": "module" }');
  fs.writeFileSync(path.join(dir, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["*.ts"] }));
  const tsc = path.join(ROOT, "node_modules/typescript-7/bin/tsc");
  const run = spawnSync(process.execPath, [tsc, "--pretty", "false"], {
    cwd: dir,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  const errors = [...run.stdout.matchAll(/^(\S+)\((\d+),\d+\): error.*/gm)];
  // An error in a client, or one of syntax, would make the trials' results meaningless.
  const stray = errors.find(([text, file]) => file?.includes("/") || /error TS1\d{3}:/.test(text));
  if (stray || (run.status !== 0 && errors.length === 0)) throw new Error(stray?.[0] ?? run.stdout + run.stderr);
  return new Set(errors.map(([, file, line]) => `${file}:${line}`));
}
