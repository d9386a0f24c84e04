import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { readFiles, root } from "./layout.mjs";

const tsc = path.join(root, "node_modules/typescript-7/bin/tsc");

/** Finding type errors is the job of `typecheck`; leaving it out keeps the build quick. */
async function emitted(packageDir, flags) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "brandwright-types-"));
  const common = ["--noEmit", "false", "--noCheck", "--declaration", "--outDir", dir];
  try {
    await promisify(execFile)(process.execPath, [tsc, "-p", packageDir, ...common, ...flags]);
    return readFiles(dir);
  } catch (error) {
    throw new Error(`No declarations for ${path.relative(root, packageDir)}:\n${error.stdout || error.message}`);
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}

export const declarationsOf = (packageDir) => emitted(packageDir, ["--emitDeclarationOnly"]);

/** Declarations, and JavaScript that keeps its comments and imports nothing for the sake of a type. */
export const compiled = (packageDir) => emitted(packageDir, ["--verbatimModuleSyntax", "false"]);

/** The declarations that the entries import. The rest are private, and name packages that users do not have. */
export function reachableFrom(entries, declarations) {
  const reached = new Map();
  const visit = (name) => {
    const text = declarations.get(name);
    if (text === undefined || reached.has(name)) return;
    reached.set(name, text);
    for (const [, module] of text.matchAll(/["'](\.\.?\/[^"']+)\.js["']/g)) {
      visit(path.posix.join(path.posix.dirname(name), `${module}.d.ts`));
    }
  };
  entries.forEach(visit);
  return reached;
}
