// `diff --project`: compiles the user's code against the old client and the new one, both in memory.
import { resolve } from "node:path";
import { shownPath } from "../../config/paths.js";
import { BrandwrightError, type Diagnostic, problemWith } from "../../diagnostics/diagnostic.js";
import type { BrokenLine, Change } from "../../diff/change.js";
import type { Model } from "../../model/model.js";
import { readConfigs } from "../tsconfig.js";
import { causeOf } from "./causes.js";
import { bestClients, readClient, swapFor } from "./clients.js";
import { Compiler } from "./compiler.js";
import { Declarations } from "./declarations.js";
import { absentFrom, errorsOf } from "./errors.js";
import { gistOf } from "./gist.js";
import { withoutKnockOns } from "./knock-ons.js";
import { mismatchesOf } from "./mismatch.js";

export interface ImpactOptions {
  readonly tsconfig: string;
  readonly cwd: string;
  readonly before: Model;
  readonly after: Model;
  readonly changes: readonly Change[];
  /** Is told when the answer may be incomplete. */
  readonly warn?: (warning: Diagnostic) => void;
}

const NO_CLIENT = {
  code: "client-not-found",
  message: "The project neither includes nor imports a client that Brandwright generated.",
  mend: "Run `brandwright generate` first, or give --project the tsconfig of the code that uses the client.",
};

/** The lines that stop compiling, in reading order. Rejects with a `BrandwrightError` if the project is of no use. */
export async function brokenLines(options: ImpactOptions): Promise<BrokenLine[]> {
  const { tsconfig, cwd, before, after, changes, warn } = options;
  const projects = readConfigs(tsconfig, cwd).map((config) => {
    const compiler = new Compiler(config);
    return { compiler, folders: compiler.clientFolders() };
  });
  const clients = bestClients([...new Set(projects.flatMap((it) => it.folders))].map(readClient), [before, after]);
  if (clients.length === 0) {
    throw new BrandwrightError([problemWith(shownPath(cwd, resolve(cwd, tsconfig)), NO_CLIENT)]);
  }
  const [oldClient, newClient] = [await swapFor(clients, before), await swapFor(clients, after)];
  for (const client of clients) {
    for (const problem of mismatchesOf(client, [before, after], [oldClient, newClient])) {
      warn?.({ ...problemWith(shownPath(cwd, client.folder), problem), severity: "warning" });
    }
  }

  const lines = new Map<string, BrokenLine>();
  // Taken off the list one by one, so that each project's syntax trees can be freed.
  for (let project = projects.shift(); project; project = projects.shift()) {
    const { compiler, folders } = project;
    if (!clients.some(({ folder }) => folders.includes(folder))) continue;
    // The new client goes first: the old one is then needed only for the files that have errors.
    const errors = errorsOf(compiler.programWith(newClient));
    if (errors.length === 0) continue;
    const old = compiler.programWith(oldClient);
    const declarations = new Declarations(old, oldClient, before);
    for (const error of withoutKnockOns(absentFrom(old, errors))) {
      const { file: source, start } = error;
      const { line, character } = source.getLineAndCharacterOfPosition(start);
      const file = shownPath(cwd, source.fileName);
      const known = lines.get(`${line} ${file}`);
      if (known?.cause) continue;
      const cause = causeOf(error, changes, old.getTypeChecker(), declarations);
      if (known && !cause) continue;
      const text = source.text.slice(start - character, source.getLineEndOfPosition(start)).trim();
      const message = gistOf(error.message);
      lines.set(`${line} ${file}`, { file, line: line + 1, column: character + 1, message, text, cause });
    }
  }
  return [...lines.values()].sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}
