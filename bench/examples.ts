// How many of a spec's own JSON response examples the generated client accepts, before and after
// `verify --examples --fix`. The examples are found here and judged by the client, so `verify` does not mark its own work.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { load } from "js-yaml";
import { esbuild, installPeers, ROOT } from "./support/peers.js";
import { table } from "./support/report.js";
import { type ResponseExample, responseExamples } from "./support/response-examples.js";
import { github, readDocument, type Spec, slack } from "./support/specs.js";

const TARGET_PERCENT = 99;
const CLI = path.join(ROOT, "packages/generator/dist/cli.js");
const OPERATION = /^export function ([\w$]+)\([\s\S]*?^ {4}method: "(\w+)",\n {4}url: (".*"),$/gm;

type Outcome = { success: true } | { success: false; error: { kind: string; message: string } };
type Operation = (client: unknown, args: object) => Promise<Outcome>;
type Api = Record<string, Operation> & { createClient(options: object): unknown };

function brandwright(args: readonly string[], statuses: readonly number[] = [0]): void {
  const { status, stderr } = spawnSync(process.execPath, [CLI, ...args], { encoding: "utf8", maxBuffer: 2 ** 28 });
  if (status === null || !statuses.includes(status))
    throw new Error(`${args.join(" ")} failed:\n${stderr.slice(-1500)}`);
}

/** Generates a client, answers a call with each example, and gives the message of each refusal. */
async function refusals(examples: readonly ResponseExample[], out: string, args: readonly string[]): Promise<string[]> {
  brandwright(["generate", ...args, "-o", out, "--runtime", "inline"]);
  const outfile = `${out}.mjs`;
  esbuild().buildSync({ entryPoints: [path.join(out, "index.ts")], outfile, bundle: true, format: "esm" });
  const api: Api = await import(outfile);
  const found = fs.readFileSync(path.join(out, "operations.ts"), "utf8").matchAll(OPERATION);
  const names = new Map([...found].map(([, name = "", method, url = ""]) => [`${method} ${JSON.parse(url)}`, name]));

  const refused: string[] = [];
  for (const { method, url, status, mediaType, value } of examples) {
    const operation = api[names.get(`${method} ${url}`) ?? ""];
    if (!operation) throw new Error(`The client has no function for ${method} ${url}.`);
    const fetch = async (): Promise<Response> =>
      new Response(JSON.stringify(value), { status, headers: { "content-type": mediaType } });
    const parameters = [...url.matchAll(/\{(.+?)\}/g)].map(([, name]) => [name, "1"]);
    const client = api.createClient({ baseUrl: "http://127.0.0.1", fetch });
    const outcome = await operation(client, { path: Object.fromEntries(parameters) });
    if (!outcome.success && outcome.error.kind !== "http") refused.push(outcome.error.message);
  }
  return refused;
}

async function measure({ name, file }: Spec, dir: string): Promise<(string | number)[]> {
  const examples = responseExamples(readDocument(file));
  const fixes = path.join(dir, `${name}.yaml`);
  const before = await refusals(examples, path.join(dir, `${name}-before`), [file]);
  brandwright(["verify", file, "--examples", "--fix", fixes], [0, 1]);
  const after = await refusals(examples, path.join(dir, `${name}-after`), [file, "--overlay", fixes]);
  for (const message of after) console.error(`${name} still refuses ${message}`);

  const percent = (refused: readonly string[]): number => 100 * (1 - refused.length / examples.length);
  const passed = (refused: readonly string[]): string =>
    `${examples.length - refused.length} (${percent(refused).toFixed(1)}%)`;
  if (!(percent(after) >= TARGET_PERCENT)) process.exitCode = 1;
  const { actions } = load(fs.readFileSync(fixes, "utf8")) as { actions: unknown[] };
  return [name, examples.length, passed(before), passed(after), actions.length];
}

installPeers();
const dir = fs.mkdtempSync(path.join(os.tmpdir(), "brandwright-examples-"));
try {
  const rows = [await measure(github(), dir), await measure(slack(), dir)];
  console.log(table(["Spec", "JSON response examples", "Pass before", "Pass after", "Actions"], rows));
  if (process.exitCode) console.error(`Fewer than ${TARGET_PERCENT}% pass after the fix.`);
} finally {
  fs.rmSync(dir, { recursive: true });
}
