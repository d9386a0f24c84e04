import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { afterFile } from "./cleanup.js";
import { type CompileOptions, compile } from "./compile.js";
import { cliPath, repositoryPath } from "./paths.js";
import { type Outcome, type RunOptions, runNode, succeeded } from "./process.js";

/** By relative path. An object is written as JSON. */
export type Files = Readonly<Record<string, string | object>>;

/** A user's project in a temporary folder. Every path is relative to it. */
export interface Project {
  readonly dir: string;
  path(name: string): string;
  write(files: Files): void;
  read(name: string): string;
  exists(name: string): boolean;
  /** Makes packages of this repository's `node_modules`, or `@brandwright/runtime`, dependencies of the project. */
  link(...packages: string[]): void;
  /** Runs the built command, whatever comes of it. */
  cli(args: readonly string[], options?: RunOptions): Promise<Outcome>;
  /** Generates from `spec.json` into `api/`, and throws if that fails. */
  generate(options?: { spec?: string; out?: string; flags?: readonly string[] }): Promise<Outcome>;
  /** The compiler's diagnostics; none when the project compiles. */
  compile(options?: CompileOptions): Promise<string[]>;
  /** One ES module with everything that `entry` needs. The default entry is the generated client. */
  bundle(entry?: string, options?: { minify?: boolean }): Promise<string>;
  /** Bundles `entry` and imports it. Nothing checks that the module is a `T`. */
  load<T = Record<string, unknown>>(entry?: string): Promise<T>;
}

/** Set `KEEP_PROJECTS` to look at the folders after a run. */
export function createProject(files: Files = {}, parent: string = os.tmpdir()): Project {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(parent, "brandwright-test-")));
  afterFile(() => (process.env["KEEP_PROJECTS"] ? console.log(`Kept ${dir}`) : fs.rmSync(dir, { recursive: true })));
  let loads = 0;

  const project: Project = {
    dir,
    path: (name) => path.join(dir, name),
    read: (name) => fs.readFileSync(project.path(name), "utf8"),
    exists: (name) => fs.existsSync(project.path(name)),
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        fs.mkdirSync(path.dirname(project.path(name)), { recursive: true });
        fs.writeFileSync(project.path(name), typeof content === "string" ? content : JSON.stringify(content, null, 2));
      }
    },
    link(...packages) {
      const manifest = JSON.parse(project.read("package.json")) as { dependencies?: Record<string, string> };
      for (const name of packages) {
        const source = repositoryPath(name === "@brandwright/runtime" ? "packages/runtime" : `node_modules/${name}`);
        const link = project.path(`node_modules/${name}`);
        fs.mkdirSync(path.dirname(link), { recursive: true });
        fs.symlinkSync(source, link, "junction");
        manifest.dependencies = { ...manifest.dependencies, [name]: "*" };
      }
      project.write({ "package.json": manifest });
    },
    cli: (args, options) => runNode([cliPath, ...args], { ...options, cwd: path.resolve(dir, options?.cwd ?? ".") }),
    generate: ({ spec = "spec.json", out = "api", flags = [] } = {}) =>
      succeeded(project.cli(["generate", spec, "-o", out, ...flags])),
    compile: (options) => compile(dir, options),
    async bundle(entry = "api/index.ts", { minify = false } = {}) {
      const { outputFiles } = await build({
        absWorkingDir: dir,
        entryPoints: [project.path(entry)],
        bundle: true,
        format: "esm",
        external: ["node:*"],
        minify,
        write: false,
        logLevel: "silent",
      });
      return outputFiles.map((file) => file.text).join("");
    },
    async load<T>(entry?: string) {
      // A new name each time, because Node never reads a module twice.
      const name = `.bundles/${++loads}.mjs`;
      project.write({ [name]: await project.bundle(entry) });
      return (await import(/* @vite-ignore */ pathToFileURL(project.path(name)).href)) as T;
    },
  };
  project.write({ "package.json": { private: true, type: "module" }, ...files });
  return project;
}
