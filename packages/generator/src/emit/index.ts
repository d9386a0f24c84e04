import { dateTest } from "../model/dates.js";
import type { Model } from "../model/model.js";
import { RESULT_HELPERS } from "../model/names.js";
import { CheckPrinter } from "./checks/index.js";
import { printClient } from "./client.js";
import type { Content } from "./content.js";
import { type Declaration, type Import, type Language, types } from "./declarations.js";
import { EqualObjects } from "./equal-objects.js";
import { bracketed } from "./layout.js";
import { printModel } from "./models.js";
import { printOperation } from "./operations.js";
import { fileOf, filesOf, ModuleFiles } from "./render.js";
import { TypePrinter } from "./types.js";

/** Contents by path, relative to the output folder and with `/` between its parts. */
export type Files = Map<string, Content>;

export interface EmitOptions {
  readonly language: Language;
  readonly importExtension: "js" | "ts" | "none";
  /** The runtime's files in that language, when the client is to hold a copy of it. */
  readonly runtime: Readonly<Record<string, string>> | undefined;
}

/** How generated files import one another and the runtime. */
export class Imports {
  readonly #options: EmitOptions;

  constructor(options: EmitOptions) {
    this.#options = options;
  }

  get extension(): string {
    return this.#options.importExtension === "none" ? "" : `.${this.#options.importExtension}`;
  }

  file(name: string): string {
    return `"./${name}${this.extension}"`;
  }

  runtime(entry: "index" | "generated" | "type-names" | "mocks"): string {
    if (this.#options.runtime) return this.file(`runtime/${entry}${entry === "mocks" ? "/index" : ""}`);
    return entry === "index" ? '"@brandwright/runtime"' : `"@brandwright/runtime/${entry}"`;
  }

  /** The runtime as `$`. */
  dollar(usedBy: Import["usedBy"]): Import {
    return { bindings: "* as $", from: this.runtime("generated"), usedBy };
  }

  /** The client's checks as `$check`. */
  get checks(): Import {
    return { bindings: "* as $check", from: this.file("checks"), usedBy: "values" };
  }

  /** The types of these models, if there are any. */
  models(names: readonly string[]): Import[] {
    return names.length > 0
      ? [{ bindings: bracketed("{", names, ""), from: this.file("models"), usedBy: "types" }]
      : [];
  }

  /**
   * For a file that users import beside the index, so that their declarations can name what they infer from it.
   * The second line brings the index into their program, where the compiler finds the spec's types.
   */
  get typeNames(): Declaration {
    return types(
      `export type * from ${this.runtime("type-names")};\nexport type { $Client } from ${this.file("index")};\n`,
    );
  }
}

export function emit(model: Model, options: EmitOptions): Files {
  const { language } = options;
  const imports = new Imports(options);
  const exported = new Set(model.types.map(({ name }) => name));
  const equals = new EqualObjects();
  const [modelTypes, operationTypes] = [new TypePrinter(exported, equals), new TypePrinter(exported, equals)];
  const checks = new CheckPrinter(dateTest(model), "", equals);
  for (const type of model.types) checks.add(type);
  // These two are large, so each declaration is spelled at once and not kept.
  const [models, operations] = [new ModuleFiles("models", language), new ModuleFiles("operations", language)];
  for (const type of model.types) models.add(printModel(type, modelTypes));
  const printers = { types: operationTypes, checks, hasBigints: model.hasBigints };
  for (const operation of model.operations) printOperation(operation, printers).forEach(operations.add);

  const runtime = imports.dollar("both");
  const used = [...new Set(operationTypes.used)].sort();
  const files: Files = new Map([
    ...filesOf("checks", { imports: [runtime], declarations: checks.print(), internal: true }, language),
    ...models.finish([imports.checks, runtime]),
    ...operations.finish([...(checks.isImported ? [imports.checks] : []), ...imports.models(used), runtime]),
    ...filesOf("client", { imports: [runtime], declarations: printClient(model) }, language),
    ...filesOf("index", { imports: [], declarations: [printIndex(model, imports)] }, language),
  ]);
  const copy = options.runtime ?? {};
  for (const [path, source] of Object.entries(copy)) {
    const text = source.replace(/(from "\.{1,2}\/[^"]+)\.js"/g, `$1${imports.extension}"`);
    files.set(...fileOf(`runtime/${path}`, text, path.replace(/\.js$/, ".d.ts") in copy));
  }
  return files;
}

function printIndex({ ownTypes, ownFunctions }: Model, imports: Imports): Declaration {
  const granted = new Map([...ownTypes, ...ownFunctions]);
  const exportOf = (name: string): string => (granted.get(name) === name ? name : `${name} as ${granted.get(name)}`);
  const fromRuntime = [...ownTypes.keys()].filter((name) => name !== "ClientOptions").map(exportOf);
  const runtime = imports.runtime("index");
  return [
    { kind: "reexport", types: [exportOf("ClientOptions")], values: ["createClient"], from: imports.file("client") },
    { kind: "reexport", values: "*", from: imports.file("models") },
    { kind: "reexport", values: "*", from: imports.file("operations") },
    types(`export type ${bracketed("{", fromRuntime, "")} from ${runtime};\n`),
    { kind: "reexport", values: [...RESULT_HELPERS, ...[...ownFunctions.keys()].map(exportOf)], from: runtime },
    types(`export type * from ${imports.runtime("type-names")};\n`),
  ];
}
