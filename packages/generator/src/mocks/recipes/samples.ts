// Finds the examples and defaults that belong to the shapes of a model, by the places that they come from.
import type { Place } from "../../diagnostics/findings.js";
import { rootsOf, walk } from "../../inference/walk.js";
import type { Documents } from "../../load/documents.js";
import { flattenInPlace } from "../../model/schemas/all-of.js";
import type { Api } from "../../normalize/api.js";
import { examplesAtPlace, examplesOfSchema } from "../../normalize/examples.js";
import { essenceOf } from "../../normalize/media-types.js";
import type { Schema } from "../../normalize/schema.js";

/** What a spec says about a value that its shape does not hold. */
export interface Sample {
  readonly examples: readonly unknown[];
  readonly default: unknown;
  readonly format: string | undefined;
  readonly items: Schema | undefined;
}

export class Samples {
  readonly #documents: Documents;
  readonly #schemas = new Map<Place, Schema>();
  readonly #media = new Map<string, { readonly at: Place; readonly schema: Schema | undefined }>();

  constructor(api: Api, documents: Documents) {
    this.#documents = documents;
    walk(rootsOf(api), (schema) => {
      if (!this.#schemas.has(schema.at)) this.#schemas.set(schema.at, schema);
    });
    for (const { responses, parameters } of api.operations) {
      for (const { at, schema } of [...parameters, ...responses.flatMap(({ headers }) => headers)])
        this.#schemas.set(at, schema);
      for (const { at, content } of responses) {
        for (const media of content) this.#media.set(`${at} ${essenceOf(media.type)}`, media);
      }
    }
  }

  schemaAt(at: Place): Schema | undefined {
    return this.#schemas.get(at);
  }

  /** The schema and the examples of one media type of a response. */
  ofContent(response: Place, type: string): [Schema | undefined, readonly unknown[]] {
    const media = this.#media.get(`${response} ${essenceOf(type)}`);
    return [media?.schema, media ? examplesAtPlace(media.at, this.#documents) : []];
  }

  /** What is written in place. What a reference leads to belongs to that model. */
  of(schema: Schema): Sample {
    const atoms = flattenInPlace([schema]).atoms.toReversed();
    return {
      examples: atoms.flatMap((atom) => examplesOfSchema(atom, this.#documents)),
      default: atoms.find((atom) => atom.doc?.default !== undefined)?.doc?.default,
      format: atoms.find((atom) => atom.format)?.format,
      items: atoms.find((atom) => atom.items)?.items,
    };
  }
}
