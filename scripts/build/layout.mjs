import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const generatorDir = path.join(root, "packages/generator");
export const runtimeDir = path.join(root, "packages/runtime");

export const manifestOf = (dir) => JSON.parse(fs.readFileSync(path.join(dir, "package.json"), "utf8"));

/** Relative names with forward slashes, sorted, so that a build is the same on every platform. */
export function filesUnder(dir, extension = "") {
  return fs
    .readdirSync(dir, { recursive: true })
    .filter((name) => name.endsWith(extension))
    .filter((name) => fs.statSync(path.join(dir, name), { throwIfNoEntry: false })?.isFile())
    .map((name) => name.replaceAll(path.sep, "/"))
    .sort();
}

export function readFiles(dir, extension) {
  return filesUnder(dir, extension).map((name) => [name, fs.readFileSync(path.join(dir, name), "utf8")]);
}
