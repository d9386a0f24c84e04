// `REV:path`: a spec, and the files that it refers to, as a git revision has them. The work tree is never touched.
import { existsSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { MAX_BYTES, tooLarge } from "../limits.js";
import { LoadError } from "../load-error.js";
import { readLocal } from "./file.js";

export interface RevisionPath {
  readonly revision: string;
  readonly path: string;
}

/**
 * Parses `REV:path`. An existing file, a URL or a Windows drive takes precedence. A leading `-` is refused, as git
 * would read an option.
 */
export function revisionPathOf(spec: string, cwd: string): RevisionPath | undefined {
  if (/^(?:[-./\\]|[a-z]:[\\/]|[a-z][\w+.-]*:\/\/)/i.test(spec)) return undefined;
  const [, revision, path] = /^((?:[^:{]|\{[^}]*\})+):(.+)$/.exec(spec) ?? [];
  return revision && path && !existsSync(resolve(cwd, spec)) ? { revision, path } : undefined;
}

export interface Revision {
  /** Where the spec would be if the revision were checked out. */
  readonly file: string;
  /** As the user would type it; `undefined` for a file outside the repository. */
  nameOf(file: string): string | undefined;
  read(file: string): Promise<Buffer>;
}

/** Throws a `LoadError`. */
export async function openRevision({ revision, path }: RevisionPath, cwd: string): Promise<Revision> {
  const top = await git(["rev-parse", "--show-toplevel"], cwd);
  if (!top.ok) {
    const message = `There is no such file, and git cannot read it as REV:path: ${top.problem}`;
    throw new LoadError("git-failed", message, "Check the path, or run this inside the repository.");
  }
  const root = top.output.toString().replace(/\r?\n$/, "");
  const found = await git(["rev-parse", "--verify", "--quiet", `${revision}^{tree}`], cwd);
  if (!found.ok) {
    const mend = "Check its spelling, or fetch it: a clone in CI is often shallow.";
    throw new LoadError("unknown-revision", `There is no such file, and git knows no revision "${revision}".`, mend);
  }
  const tree = found.output.toString().trim();

  const inside = (file: string): string | undefined => {
    const way = relative(root, file);
    return isAbsolute(way) || way.split(sep)[0] === ".." ? undefined : way.replaceAll(sep, "/");
  };
  // Git resolves a path from the repository's root unless it starts with `./`. If that finds nothing, `./` is tried.
  const [fromRoot, fromHere] = [resolve(root, path), resolve(cwd, path)];
  const atRoot = !/^\.\.?[\\/]/.test(path) && (await git(["cat-file", "-e", `${tree}:${inside(fromRoot)}`], root)).ok;
  const file = atRoot ? fromRoot : fromHere;
  if (inside(file) === undefined)
    throw new LoadError("file-not-found", "The path is outside the repository.", "Check the path.");
  return {
    file,
    nameOf: (other) => (inside(other) === undefined ? undefined : `${revision}:${inside(other)}`),
    read(other) {
      const way = inside(other);
      return way === undefined ? readLocal(other, "document") : readBlob(`${tree}:${way}`, revision, root);
    },
  };
}

async function readBlob(object: string, revision: string, root: string): Promise<Buffer> {
  const missing = new LoadError(
    "file-not-found",
    `The file does not exist in ${revision}.`,
    "Check the path and the revision.",
  );
  if (/[\r\n\0]/.test(object)) throw missing;
  // Only the batch mode follows symbolic links inside a revision.
  const answer = await git(["cat-file", "--batch", "--follow-symlinks"], root, `${object}\n`);
  if (!answer.ok) throw new LoadError("git-failed", `Git cannot read the file: ${answer.problem}`);
  const start = answer.output.indexOf("\n") + 1;
  const [, type, size] = /^[\da-f]+ (blob|tree) (\d+)\n/.exec(answer.output.toString("latin1", 0, start)) ?? [];
  if (type === "blob") return answer.output.subarray(start, start + Number(size));
  if (type === undefined) throw missing;
  throw new LoadError("unreadable-file", "This is a directory, not a file.", "Name the JSON or YAML file itself.");
}

type Answer = { readonly ok: true; readonly output: Buffer } | { readonly ok: false; readonly problem: string };

function git(args: readonly string[], cwd: string, input = ""): Promise<Answer> {
  return new Promise((done, fail) => {
    // The module is imported on demand, because every run loads this file and few runs call git.
    const { execFile } = process.getBuiltinModule("node:child_process");
    const child = execFile("git", args, { cwd, encoding: "buffer", maxBuffer: MAX_BYTES }, (error, output, stderr) => {
      if (!error) done({ ok: true, output });
      else if (error.code === "ERR_CHILD_PROCESS_STDIO_MAXBUFFER") fail(tooLarge());
      else if (error.code === "ENOENT") done({ ok: false, problem: "git is not installed." });
      else done({ ok: false, problem: `${stderr.toString().replace(/^fatal: |\.?\r?\n.*/gs, "") || "it failed"}.` });
    });
    // Git may exit before it reads its input, so errors on the pipe are ignored.
    child.stdin?.on("error", () => {}).end(input);
  });
}
