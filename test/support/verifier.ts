import type { SpecOptions } from "../../packages/generator/src/options/index.js";
import type { Exchange } from "../../packages/generator/src/verify/exchange.js";
import { openVerifier, type Verifier } from "../../packages/generator/src/verify/judge/index.js";
import type { Action } from "../../packages/generator/src/verify/mends/action.js";
import type { Project } from "./project.js";

/** What a server answered. The default path is `/it`, and the default status 200. */
export interface Seen {
  path?: string;
  status?: number;
  type?: string;
  headers?: Record<string, string>;
  json?: unknown;
  text?: string;
  secrets?: string[];
}

export function exchangeOf({ model }: Verifier, seen: Seen): Exchange {
  const { path = "/it", status = 200, type = "application/json", json, text = JSON.stringify(json) ?? "" } = seen;
  const operation = model.operations.find((it) => it.path === path);
  if (!operation) throw new Error(`No operation has the path ${path}.`);
  const headers = { "content-type": type, ...seen.headers };
  return { operation, status, headers, body: Buffer.from(text), source: "a test", secrets: seen.secrets ?? [] };
}

export async function judged(project: Project, all: readonly Seen[], options: SpecOptions = {}) {
  const verifier = await openVerifier("spec.json", { cwd: project.dir, ...options });
  const verdicts = [];
  for (const seen of all) verdicts.push(await verifier.add(exchangeOf(verifier, seen)));
  return { verifier, verdicts };
}

/** Writes the actions to `fixes.json`, and gives the options that apply it. */
export function withFixes(project: Project, actions: readonly Action[], options: SpecOptions = {}): SpecOptions {
  if (actions.length === 0) return options;
  const written = actions.map(({ document, ...action }) => ({
    ...action,
    "x-verify": true,
    ...(document && { "x-document": document }),
  }));
  project.write({ "fixes.json": { overlay: "1.1.0", info: { title: "Fixes", version: "1" }, actions: written } });
  return { ...options, overlay: [...[options.overlay ?? []].flat(), "fixes.json"] };
}
