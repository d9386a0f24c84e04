// `diff --project`: compiles the user's code against the old client and the new one, both in memory.
import { resolve } from "node:path";
import { shownPath } from "../../config/paths.js";
import { BrandwrightError, type Diagnostic, problemWith } from "../../diagnostics/diagnostic.js";
import type { BrokenLine, Change } from "../../diff/change.js";
import type { Unread } from "../../diff/report/unread.js";
import { Compiler } from "../compiler.js";
import { pathOf } from "../components/scripts.js";
import { writtenText } from "../sources.js";
import { readConfigs } from "../tsconfig.js";
import { UnreadFiles } from "../unread.js";
import { causeOf } from "./causes.js";
import { mismatchesOf } from "./client-mismatch.js";
import { bestClients, readClient, swapFor, type Version } from "./clients.js";
import { Declarations } from "./declarations.js";
import { absentFrom, errorsOf } from "./errors.js";
import { withoutFollowOnErrors } from "./follow-on-errors.js";
import { shortenMessage } from "./shorten-message.js";

export interface ImpactOptions {
  readonly tsconfig: string;
  readonly cwd: string;
  readonly before: Version;
  readonly after: Version;
  readonly changes: readonly Change[];
  /** Is told when the answer may be incomplete. */
  readonly warn?: (warning: Diagnostic) => void;
}

export interface Impact {
  /** The lines that stop compiling, in reading order. */
  readonly lines: readonly BrokenLine[];
  readonly unread: readonly Unread[];
}

const NO_CLIENT = {
  code: "client-not-found",
  message: "The project neither includes nor imports a client that Brandwright generated.",
  mend: "Run `brandwright generate` first, or give --project the tsconfig of the code that uses the client.",
};

/** Rejects with a `BrandwrightError` if the project is of no use. */
export async function impactOn(options: ImpactOptions): Promise<Impact> {
  const { tsconfig, cwd, before, after, changes, warn } = options;
  const models = [before.model, after.model] as const;
  const configs = readConfigs(tsconfig, cwd);
  const projects = configs.map((config) => {
    const compiler = new Compiler(config);
    return { compiler, folders: compiler.clientFolders() };
  });
  const clients = bestClients([...new Set(projects.flatMap((it) => it.folders))].map(readClient), models);
  if (clients.length === 0) {
    throw new BrandwrightError([problemWith(shownPath(cwd, resolve(cwd, tsconfig)), NO_CLIENT)]);
  }
  const [oldClient, newClient] = [await swapFor(clients, before), await swapFor(clients, after)];
  for (const client of clients) {
    for (const problem of mismatchesOf(client, models, [oldClient, newClient])) {
      warn?.({ ...problemWith(shownPath(cwd, client.folder), problem), severity: "warning" });
    }
  }

  const lines = new Map<string, BrokenLine>();
  const unread = new UnreadFiles();
  // Taken off the list one by one, so that each project's syntax trees can be freed.
  for (let project = projects.shift(); project; project = projects.shift()) {
    const { compiler, folders } = project;
    const program = compiler.programWith(newClient);
    unread.addProgram(program);
    unread.addUnchecked(program);
    if (!clients.some(({ folder }) => folders.includes(folder))) continue;
    // The new client goes first: the old one is then needed only for the files that have errors.
    const errors = errorsOf(program);
    if (errors.length === 0) continue;
    const old = compiler.programWith(oldClient);
    const declarations = new Declarations(old, oldClient, before.model);
    for (const error of withoutFollowOnErrors(absentFrom(old, errors))) {
      const { file: source, start } = error;
      const { line, character } = source.getLineAndCharacterOfPosition(start);
      const file = shownPath(cwd, pathOf(source.fileName));
      const known = lines.get(`${line} ${file}`);
      if (known?.cause) continue;
      const cause = causeOf(error, changes, old.getTypeChecker(), declarations);
      if (known && !cause) continue;
      const text = writtenText(source)
        .slice(start - character, source.getLineEndOfPosition(start))
        .trim();
      const message = shortenMessage(error.message);
      lines.set(`${line} ${file}`, { file, line: line + 1, column: character + 1, message, text, cause });
    }
  }
  return {
    lines: [...lines.values()].sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1)),
    unread: unread.list(tsconfig, configs, cwd),
  };
}
