import fs from "node:fs";
import path from "node:path";
import { manifestOf } from "./layout.mjs";

const PACKAGE_DIR = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function noticeOf(dir) {
  const { name, version, license } = manifestOf(dir);
  const file = fs.readdirSync(dir).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${name} has no licence file, so it cannot be bundled`);
  return `${name} ${version} (${license})\n\n${fs.readFileSync(path.join(dir, file), "utf8").trim()}\n`;
}

/** The licence of every package that has a file among the bundle's inputs. */
export function noticesFor(inputs, workingDir) {
  const dirs = new Set(inputs.flatMap((input) => input.match(PACKAGE_DIR) ?? []));
  const notices = [...dirs].map((dir) => noticeOf(path.resolve(workingDir, dir))).sort();
  return ["Brandwright bundles the following packages.\n", ...new Set(notices)].join(`\n${"-".repeat(80)}\n\n`);
}
