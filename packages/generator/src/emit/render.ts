// Spells a module as TypeScript, or as JavaScript and a declaration file.
import { type Content, ContentBuilder } from "./content.js";
import type { Constant, Declaration, FunctionDeclaration, Import, Language, Module, Reexport } from "./declarations.js";
import { headerOf } from "./header.js";
import { bracketed } from "./layout.js";

export type File = [path: string, content: Content];

/** A kind of file, by its extension. */
type Form = "ts" | "js" | "d.ts";

const SIGNATURE_WIDTH = 120;
const EMPTY = "export {};\n";

/** What a function's body or a constant's value spells differently in each language. */
export interface BodySyntax {
  assertion(expression: string, type: string): string;
  /** A variable's name in its declaration. */
  annotated(name: string, type: string): string;
  /** A string literal whose value neither the compiler nor a linter follows. */
  opaque(literal: string): string;
}

export const BODY_SYNTAX: { readonly [Key in Language]: BodySyntax } = {
  ts: {
    assertion: (expression, type) => `${expression} as ${type}`,
    annotated: (name, type) => `${name}: ${type}`,
    opaque: (literal) => `${literal} as string`,
  },
  js: { assertion: (expression) => expression, annotated: (name) => name, opaque: (literal) => `String(${literal})` },
};

function renderFunction(declaration: FunctionDeclaration, form: Form): string {
  const { doc = "", name, local, typeParameters = "", parameters, returns, body, wrap } = declaration;
  const start = `${local ? "" : "export "}function ${name}`;
  if (form === "js") return `${start}(${parameters.map((it) => it.name).join(", ")}) {\n${body}}\n`;
  if (form === "d.ts" && local) return "";
  const typed = parameters.map((it) => `${it.name}${it.optional ? "?" : ""}: ${it.type}`);
  const line = `${start}${typeParameters}(${typed.join(", ")}): ${returns}`;
  const isWrapped = wrap ?? line.length + " {".length > SIGNATURE_WIDTH;
  const head = isWrapped ? `${start}${typeParameters}(\n  ${typed.join(",\n  ")},\n): ${returns}` : line;
  return form === "ts" ? `${doc}${head} {\n${body}}\n` : `${doc}${head};\n`;
}

function renderConstant({ doc = "", name, local, type, value }: Constant, form: Form): string {
  const start = `${local ? "" : "export "}const ${name}`;
  if (form === "js") return `${start} = ${value};\n`;
  if (form === "ts") return `${doc}${start}${type ? `: ${type}` : ""} = ${value};\n`;
  if (local) return "";
  if (!type) throw new Error(`The exported constant ${name} has no type.`);
  return `${doc}${start}: ${type};\n`;
}

function renderReexport({ values, types = [], from }: Reexport, form: Form): string {
  if (values === "*") return `export * from ${from};\n`;
  const names = form === "js" ? values : [...types.map((name) => `type ${name}`), ...values];
  return `export ${bracketed("{", names, "")} from ${from};\n`;
}

function renderDeclaration(declaration: Declaration, form: Form): string {
  if (!("kind" in declaration)) return declaration.reduce((text: string, it) => text + renderDeclaration(it, form), "");
  switch (declaration.kind) {
    case "function":
      return renderFunction(declaration, form);
    case "constant":
      return renderConstant(declaration, form);
    case "reexport":
      return renderReexport(declaration, form);
    case "types":
      return form === "js" ? "" : declaration.text;
  }
}

function renderImport({ bindings, from, usedBy, typeOnly = usedBy === "types" }: Import, form: Form): string {
  if (form !== "ts" && usedBy === (form === "js" ? "types" : "values")) return "";
  return `import ${form === "d.ts" || (form === "ts" && typeOnly) ? "type " : ""}${bindings} from ${from};\n`;
}

/**
 * What follows the first line of a JavaScript file. Under `checkJs`, an `include` takes it in even beside its
 * declarations; and Deno finds those only when it is told.
 *
 * The compiler reads `@ts-nocheck` in any case, and `ban-ts-comment` reports only the lower case. A comment that
 * switched that rule off would itself be an error wherever ESLint lacks the plugin.
 */
function pragmasOf(path: string, isDeclared: boolean): string {
  const name = path.slice(path.lastIndexOf("/") + 1, -".js".length);
  return `// @ts-noCheck\n${isDeclared ? `// @ts-self-types="./${name}.d.ts"\n` : ""}`;
}

/** The first lines of a generated file. `isDeclared` says whether a declaration file goes with it. */
function headOf(path: string, isDeclared: boolean): string {
  return `${headerOf(path)}\n${path.endsWith(".js") ? pragmasOf(path, isDeclared) : ""}`;
}

/** A generated file whose text is ready. */
export function fileOf(path: string, text: string, isDeclared: boolean): File {
  return [path, [Buffer.from(`${headOf(path, isDeclared)}\n${text}`)]];
}

/** The files of one module, which are spelled one declaration at a time. */
export class ModuleFiles {
  readonly #name: string;
  readonly #isDeclared: boolean;
  readonly #bodies: readonly { readonly form: Form; readonly body: ContentBuilder }[];

  /** `name` has no extension. */
  constructor(name: string, language: Language, { internal = false }: Pick<Module, "internal"> = {}) {
    const forms: readonly Form[] = language === "ts" ? ["ts"] : internal ? ["js"] : ["js", "d.ts"];
    this.#name = name;
    this.#isDeclared = !internal;
    this.#bodies = forms.map((form) => ({ form, body: new ContentBuilder() }));
  }

  readonly add = (declaration: Declaration): void => {
    for (const { form, body } of this.#bodies) {
      const text = renderDeclaration(declaration, form);
      if (text) body.add(`\n${text}`);
    }
  };

  finish(imports: readonly Import[]): File[] {
    return this.#bodies.map(({ form, body }) => {
      const path = `${this.#name}.${form}`;
      const lines = body.isEmpty ? "" : imports.map((it) => renderImport(it, form)).join("");
      // Without this, a declaration file exports its local types too.
      if (body.isEmpty || form === "d.ts") body.add(`\n${EMPTY}`);
      return [path, body.after(headOf(path, this.#isDeclared) + (lines && `\n${lines}`))];
    });
  }
}

/** The files of the module `name`, which has no extension. */
export function filesOf(name: string, module: Module, language: Language): File[] {
  const files = new ModuleFiles(name, language, module);
  module.declarations.forEach(files.add);
  return files.finish(module.imports);
}

/** Declarations as JavaScript, to be run in this process. */
export function scriptOf(declarations: readonly Declaration[]): string {
  return renderDeclaration(declarations, "js");
}
