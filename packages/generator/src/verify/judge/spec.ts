import type { Findings, Place } from "../../diagnostics/findings.js";
import type { Documents } from "../../load/documents.js";
import type { Model, NamedShape, Operation } from "../../model/model.js";
import type * as Api from "../../normalize/api.js";
import type { Definition } from "../../normalize/schema.js";
import type { SpecOptions } from "../../options/index.js";
import { modelOf } from "../../pipeline/analyze.js";

/** One reading of a spec: the model that judges, beside the schemas and documents that it was made from. */
export interface Spec {
  /** Without inferred brands, which no overlay can target. */
  readonly documents: Documents;
  readonly api: Api.Api;
  readonly model: Model;
  readonly types: ReadonlyMap<string, NamedShape>;
  readonly definitions: ReadonlyMap<Place, Definition>;
  /** By `routeOf`, which names an operation in every reading. */
  readonly operations: ReadonlyMap<string, Operation>;
  readonly written: ReadonlyMap<string, Api.Operation>;
}

export function routeOf({ method, path }: { readonly method: string; readonly path: string }): string {
  return `${method} ${path}`;
}

export async function readSpec(
  documents: Documents,
  options: SpecOptions,
  findings: Findings,
): Promise<Spec | undefined> {
  // A departure is traced to its schema through the shapes, so each has to stay where the spec has it.
  const read = await modelOf(documents, { ...options, keepsInlineEnums: true }, findings);
  if (!read || findings.failed) return undefined;
  const { model } = read;
  const { api } = read.spec;
  return {
    documents,
    api,
    model,
    types: new Map(model.types.map((type) => [type.name, type])),
    definitions: new Map(api.definitions.map((definition) => [definition.at, definition])),
    operations: new Map(model.operations.map((operation) => [routeOf(operation), operation])),
    written: new Map(api.operations.map((operation) => [routeOf(operation), operation])),
  };
}
