import { Project, type ts } from "ts-morph";
import { headerOf } from "../emit/header.js";
import { readConfigs } from "./tsconfig.js";

export interface OpenProject {
  /** The absolute path of its tsconfig. */
  readonly tsconfig: string;
  readonly project: Project;
}

/**
 * Opens the project of a tsconfig, and then each that it references. They come one at a time, because a compiler's
 * program is large. Throws a `BrandwrightError` before the first if any tsconfig cannot be used.
 */
export function* openProjects(tsconfig: string, cwd: string): Generator<OpenProject> {
  for (const { path, options, files } of readConfigs(tsconfig, cwd)) {
    const project = new Project({ compilerOptions: options });
    for (const file of files) project.addSourceFileAtPathIfExists(file);
    yield { tsconfig: path, project };
  }
}

/** What the user wrote: the included files and their imports, without packages, declarations and generated files. */
export function ownFiles(program: ts.Program): ts.SourceFile[] {
  return program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file))
    .filter((file) => generatedPathOf(file) === undefined);
}

/** The path of a generated file inside its client's folder. A copy under another name is the user's own. */
export function generatedPathOf({ fileName, text }: Pick<ts.SourceFile, "fileName" | "text">): string | undefined {
  const head = text.slice(0, 4096);
  const parts = fileName.split("/");
  return parts.map((_, index) => parts.slice(index).join("/")).find((path) => head.includes(headerOf(path)));
}
