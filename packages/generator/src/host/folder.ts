import { type Dirent, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isObject, type JsonObject } from "../load/documents.js";

const DEPENDENCY_KEYS = ["dependencies", "devDependencies", "peerDependencies"];
/** Folders that hold what was installed or built, and so say nothing about the project. */
const NOT_SOURCE = /^(?:\..*|node_modules|dist|build|out|coverage|vendor|target|venv|__pycache__)$/;

/** A folder of the user's project. It may not exist yet, and whatever cannot be read counts as empty. */
export class Folder {
  readonly path: string;
  #entries: Dirent[] | undefined;
  #manifest: JsonObject | undefined;

  constructor(path: string) {
    this.path = path;
  }

  get parent(): Folder | undefined {
    return dirname(this.path) === this.path ? undefined : new Folder(dirname(this.path));
  }

  /** The subfolders that may hold source. Links are not followed. */
  get children(): Folder[] {
    const folders = this.#list().filter((entry) => entry.isDirectory() && !NOT_SOURCE.test(entry.name));
    return folders.map(({ name }) => new Folder(join(this.path, name)));
  }

  /** The names in it that match, sorted. */
  names(pattern: RegExp): string[] {
    return this.#list().flatMap(({ name }) => (pattern.test(name) ? [name] : []));
  }

  has(pattern: RegExp): boolean {
    return this.#list().some(({ name }) => pattern.test(name));
  }

  read(name: string): string {
    try {
      return readFileSync(join(this.path, name), "utf8");
    } catch {
      return "";
    }
  }

  /** The text of all the files that match. */
  readAll(pattern: RegExp): string {
    return this.names(pattern)
      .map((name) => this.read(name))
      .join("\n");
  }

  get isPackage(): boolean {
    return this.has(/^package\.json$/);
  }

  /** Its `package.json`. */
  get manifest(): JsonObject {
    this.#manifest ??= this.isPackage ? objectIn(this.read("package.json")) : {};
    return this.#manifest;
  }

  /** The commands of its scripts, by name. */
  get scripts(): Map<string, string> {
    const { scripts } = this.manifest;
    return new Map(Object.entries(isObject(scripts) ? scripts : {}).map(([name, command]) => [name, String(command)]));
  }

  dependsOn(pattern: RegExp | string): boolean {
    const lists = DEPENDENCY_KEYS.map((key) => this.manifest[key]).filter(isObject);
    const names = lists.flatMap((list) => Object.keys(list));
    return names.some((name) => (typeof pattern === "string" ? name === pattern : pattern.test(name)));
  }

  #list(): Dirent[] {
    try {
      this.#entries ??= readdirSync(this.path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch {
      this.#entries = [];
    }
    return this.#entries;
  }
}

function objectIn(json: string): JsonObject {
  try {
    const value: unknown = JSON.parse(json.trim());
    return isObject(value) ? value : {};
  } catch {
    return {};
  }
}
