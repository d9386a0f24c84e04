import { ts } from "ts-morph";
import { bytesOf } from "../../emit/content.js";
import type { Language } from "../../emit/declarations.js";
import type { EmitOptions } from "../../emit/index.js";
import { runtimeSource } from "../../emit/runtime-source.js";
import type { Model } from "../../model/model.js";
import type { Spec } from "../../normalize/api.js";
import { emitWithOutputs } from "../../outputs/index.js";
import { OUTPUT_NAMES, type OutputName } from "../../outputs/table.js";
import type { Swap } from "../compiler.js";
import { generatedPathOf } from "../sources.js";

/** A generated client as it is on disk, and what that tells of how it was made. */
export interface Client {
  readonly folder: string;
  readonly language: Language;
  readonly importExtension: EmitOptions["importExtension"];
  readonly runtime: "package" | "inline";
  readonly outputs: readonly OutputName[];
  /** The text of its models and operations. */
  readonly declarations: string;
}

/** One of the two versions that are compared. The mocks take their entities from its spec. */
export interface Version {
  readonly model: Model;
  readonly spec: Spec | undefined;
}

/** The file that holds the types of one of a client's modules. */
export function typesFileOf(name: string, language: Language): string {
  return `${name}${language === "js" ? ".d.ts" : ".ts"}`;
}

export function readClient(folder: string): Client {
  const read = (path: string): string => {
    const fileName = `${folder}/${path}`;
    const text = ts.sys.readFile(fileName) ?? "";
    return generatedPathOf({ fileName, text }) === path ? text : "";
  };
  const language = read("index.d.ts") === "" ? "ts" : "js";
  const typesOf = (name: string): string => read(typesFileOf(name, language));
  const index = typesOf("index");
  return {
    folder,
    language,
    importExtension: /\/models["']/.test(index) ? "none" : /\/models\.ts["']/.test(index) ? "ts" : "js",
    runtime: index.includes("@brandwright/runtime") ? "package" : "inline",
    outputs: OUTPUT_NAMES.filter((name) => typesOf(name) !== ""),
    declarations: typesOf("models") + typesOf("operations"),
  };
}

/** From 0 to 1: the share of names that a client has in common with the nearest of the models. */
export function likeness({ declarations }: Client, models: readonly Model[]): number {
  const own = new Set(declarations.match(/(?<=^export (?:const|function) )[^\s:(]+/gm));
  const shares = models.map(({ types, operations }) => {
    const names = [...types, ...operations].map(({ name }) => name);
    const all = new Set([...own, ...names]).size;
    return all === 0 ? 1 : names.filter((name) => own.has(name)).length / all;
  });
  return Math.max(...shares);
}

/** The clients that fit the models best. There are several when a project holds copies. */
export function bestClients(clients: readonly Client[], models: readonly Model[]): Client[] {
  const scores = clients.map((client) => likeness(client, models));
  return clients.filter((_, index) => scores[index] === Math.max(...scores));
}

/** The files that `generate` would put in these clients' places. */
export async function swapFor(clients: readonly Client[], { model, spec }: Version): Promise<Swap> {
  const swap = new Map<string, string>();
  for (const { folder, language, importExtension, runtime, outputs } of clients) {
    const copy = runtimeSource(runtime, folder, { language, hasMocks: outputs.includes("mocks") });
    const files = await emitWithOutputs(model, spec, { language, importExtension, runtime: copy }, outputs);
    for (const [path, content] of files) {
      const text = bytesOf(content).toString();
      // Neither the checks nor JavaScript have a part in any type, since every export is annotated.
      const isNeeded = path !== "checks.ts" && !path.endsWith(".js");
      swap.set(`${folder}/${path}`, isNeeded ? text : text.replace(/\n.*/s, "\nexport {};\n"));
    }
  }
  return swap;
}
