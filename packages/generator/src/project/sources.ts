// The files of a program: whose they are, and how they read on disk.
import { ts } from "ts-morph";
import { headerOf } from "../emit/header.js";
import { type ComponentModule, componentModule, frameworkOf } from "./components/scripts.js";

const components = new WeakMap<ts.SourceFile, ComponentModule>();

export function parseSource(
  fileName: string,
  text: string,
  version: ts.ScriptTarget | ts.CreateSourceFileOptions,
): ts.SourceFile {
  const framework = frameworkOf(fileName);
  const component = framework && componentModule(fileName, text, framework);
  const file = ts.createSourceFile(fileName, component?.text ?? text, version, true, component?.kind);
  if (component) components.set(file, component);
  return file;
}

export function componentOf(file: ts.SourceFile): ComponentModule | undefined {
  return components.get(file);
}

/** The file's text on disk. An offset past its end is in what was added to a component. */
export function writtenText(file: ts.SourceFile): string {
  return components.get(file)?.original ?? file.text;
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
