import { dateTest } from "../model/dates.js";
import type { Model } from "../model/model.js";
import { RESULT_HELPERS } from "../model/names.js";
import { CheckPrinter } from "./checks/index.js";
import { printClient } from "./client.js";
import { headerOf } from "./header.js";
import { bracketed } from "./layout.js";
import { printModel } from "./models.js";
import { printOperation } from "./operations.js";
import { TypePrinter } from "./types.js";

/** Text by path, relative to the output folder and with `/` between its parts. */
export type Files = Map<string, string>;

export interface EmitOptions {
  readonly importExtension: "js" | "ts" | "none";
  /** The runtime's source, when the client is to hold a copy of it. */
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

  /**
   * For a file that users import beside the index, so that their declarations can name what they infer from it.
   * The second line brings the index into their program, where the compiler finds the spec's types.
   */
  get typeNames(): string {
    return `export type * from ${this.runtime("type-names")};\nexport type { $Client } from ${this.file("index")};\n`;
  }
}

export function fileOf(path: string, imports: readonly string[], declarations: readonly string[]): [string, string] {
  const body =
    declarations.length > 0 ? [imports.map((line) => `${line}\n`).join(""), ...declarations] : ["export {};\n"];
  return [path, [`${headerOf(path)}\n`, ...body.filter((part) => part !== "")].join("\n")];
}

export function emit(model: Model, options: EmitOptions): Files {
  const imports = new Imports(options);
  const exported = new Set(model.types.map(({ name }) => name));
  const [modelTypes, operationTypes] = [new TypePrinter(exported), new TypePrinter(exported)];
  const checks = new CheckPrinter(dateTest(model));
  for (const type of model.types) checks.add(type);
  const models = model.types.map((type) => printModel(type, modelTypes));
  const operations = model.operations.map((it) =>
    printOperation(it, { types: operationTypes, checks, hasBigints: model.hasBigints }),
  );

  const runtime = `import * as $ from ${imports.runtime("generated")};`;
  const allChecks = `import * as $check from ${imports.file("checks")};`;
  const used = [...new Set(operationTypes.used)].sort();
  const operationImports = [
    ...(checks.isImported ? [allChecks] : []),
    ...(used.length > 0 ? [`import type ${bracketed("{", used, "")} from ${imports.file("models")};`] : []),
    runtime,
  ];
  const files: Files = new Map([
    fileOf("checks.ts", [runtime], checks.print()),
    fileOf("models.ts", [allChecks, runtime], models),
    fileOf("operations.ts", operationImports, operations),
    fileOf("client.ts", [runtime], printClient(model)),
    fileOf("index.ts", [], [printIndex(model, imports)]),
  ]);
  for (const [path, source] of Object.entries(options.runtime ?? {})) {
    const text = source.replace(/(from "\.{1,2}\/[^"]+)\.js"/g, `$1${imports.extension}"`);
    files.set(...fileOf(`runtime/${path}`, [], [text]));
  }
  return files;
}

function printIndex({ ownTypes, ownFunctions }: Model, imports: Imports): string {
  const granted = new Map([...ownTypes, ...ownFunctions]);
  const exportOf = (name: string): string => (granted.get(name) === name ? name : `${name} as ${granted.get(name)}`);
  const fromRuntime = [...ownTypes.keys()].filter((name) => name !== "ClientOptions").map(exportOf);
  return `export { type ${exportOf("ClientOptions")}, createClient } from ${imports.file("client")};
export * from ${imports.file("models")};
export * from ${imports.file("operations")};
export type ${bracketed("{", fromRuntime, "")} from ${imports.runtime("index")};
export ${bracketed("{", [...RESULT_HELPERS, ...[...ownFunctions.keys()].map(exportOf)], "")} from ${imports.runtime("index")};
export type * from ${imports.runtime("type-names")};
`;
}
