import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { type Diagnostic, toDiagnostics } from "../../src/diagnostics/diagnostic.js";
import { Findings } from "../../src/diagnostics/findings.js";
import type { Resolution } from "../../src/load/documents.js";
import { type Loaded, type LoadOptions, load } from "../../src/load/index.js";

export type Files = Record<string, string | Uint8Array | object>;

export interface Run extends Loaded {
  readonly findings: Findings;
  diagnostics(): Diagnostic[];
  resolve(reference: string, from?: string): Resolution | undefined;
}

/** Writes files to a folder that lasts for one test. Objects are written as JSON. */
export function folderWith(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), "brandwright-load-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const raw = typeof content === "string" || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), raw ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

export async function run(spec: string, options: Partial<LoadOptions> = {}): Promise<Run> {
  const findings = new Findings();
  const loaded = await load(spec, { cwd: tmpdir(), ...options }, findings);
  return {
    ...loaded,
    findings,
    diagnostics: () => toDiagnostics(findings, loaded.sources, false),
    resolve: (reference, from = "#") => loaded.documents?.resolve(reference, from),
  };
}

/** Loads the first of the files. */
export function loadFiles(files: Files, options: Partial<LoadOptions> = {}): Promise<Run> {
  return run(Object.keys(files)[0] ?? "", { cwd: folderWith(files), ...options });
}

/** Starts a loopback server that lasts for one test, and gives its origin. */
export async function serve(listener: RequestListener): Promise<string> {
  const server = createServer(listener);
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
