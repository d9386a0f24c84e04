// Shapes say what the client checks, and schemas say where that is written. A slot pairs the two.
import { inside, type Place } from "../../diagnostics/findings.js";
import { isObject } from "../../load/documents.js";
import type { Operation, Response, ResponseContent, ResponseHeader } from "../../model/model.js";
import type { Shape } from "../../model/shape.js";
import type * as Api from "../../normalize/api.js";
import { essenceOf, parametersOf } from "../../normalize/media-types.js";
import type { Schema } from "../../normalize/schema.js";
import { routeOf, type Spec } from "../judge/spec.js";
import { valueAt } from "../mends/copy.js";
import { everySchema, isTypelessList, sourceSchemasOf } from "./source-schemas.js";

/** A position that holds a value: a body, a header, a property, or the items of a list or a map. */
export interface Slot {
  readonly at: Place;
  readonly shape: Shape;
  /** What is written for this position, with references not followed. Bases come first. */
  readonly schemas: readonly Schema[];
  readonly property?: { readonly name: string; readonly required: boolean };
  /** For a whole body or header. `usedAt` is its place in the operation, and `at` is where that refers to. */
  readonly response?: { readonly at: Place; readonly usedAt: Place; readonly isShared: boolean };
}

function remembered<K, V>(known: Map<K, V>, key: K, make: () => V): V {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as V;
}

/** Makes each slot once, and only when a value is found there. */
export class Slots {
  readonly hasTypelessItems: boolean;
  readonly #spec: Spec;
  readonly #roots = new Map<Response, Map<object, Slot>>();
  readonly #atoms = new Map<Shape, Map<object, readonly Schema[]>>();
  readonly #members = new Map<readonly Schema[], Map<string, Slot>>();
  readonly #uses = new Map<Place, number>();
  /** The fields of an event are schemas that no document has. They carry the place of their media type. */
  readonly #implied = new Set<Place>();

  constructor(spec: Spec) {
    this.#spec = spec;
    for (const { at, content } of spec.api.operations.flatMap(({ responses }) => responses)) {
      this.#uses.set(at, (this.#uses.get(at) ?? 0) + 1);
      for (const media of content) if (media.eventData) this.#implied.add(media.at);
    }
    this.hasTypelessItems = [...everySchema(spec.api)].some(isTypelessList);
  }

  isWritten(schema: Schema): boolean {
    return !this.#implied.has(schema.at) && isObject(valueAt(schema.at, this.#spec.documents));
  }

  ofBody(operation: Operation, response: Response, content: ResponseContent): Slot {
    return this.#root(operation, response, content, (written) => {
      const media =
        written.content.find(({ type }) => essenceOf(type) + parametersOf(type) === content.type) ??
        written.content.find(({ type }) => essenceOf(type) === content.type) ??
        written.content[0];
      return content.kind === "events" || content.kind === "lines" ? media?.itemSchema : media?.schema;
    });
  }

  ofHeader(operation: Operation, response: Response, header: ResponseHeader): Slot {
    return this.#root(operation, response, header, (it) => it.headers.find(({ name }) => name === header.name)?.schema);
  }

  #root(
    operation: Operation,
    response: Response,
    part: { readonly shape: Shape },
    schemaOf: (written: Api.Response) => Schema | undefined,
  ): Slot {
    const parts = remembered(this.#roots, response, () => new Map<object, Slot>());
    return remembered(parts, part, () => {
      const { responses = [] } = this.#spec.written.get(routeOf(operation)) ?? {};
      const written = responses.find(({ status }) => status === response.declaredAs);
      const schema = written && schemaOf(written);
      const map = valueAt(`${operation.at}/responses`, this.#spec.documents);
      const keys = isObject(map) ? Object.keys(map) : [];
      const key = keys.find((it) => it.toLowerCase() === response.declaredAs.toLowerCase());
      const usedAt = key ? inside(`${operation.at}/responses`, key) : response.at;
      const isShared = usedAt !== response.at && (this.#uses.get(response.at) ?? 0) > 1;
      return {
        at: schema?.at ?? response.at,
        shape: part.shape,
        schemas: schema ? [schema] : [],
        response: { at: response.at, usedAt, isShared },
      };
    });
  }

  /** The schemas that were merged into a shape, which was reached in a slot through the named type `owner`, if any. */
  atomsOf(shape: Shape, slot: Slot, owner: string | undefined): readonly Schema[] {
    const schemas = this.sourcesOf(slot, owner);
    const known = remembered(this.#atoms, shape, () => new Map<object, readonly Schema[]>());
    return remembered(known, schemas === slot.schemas ? slot : (schemas[0] as Schema), () =>
      sourceSchemasOf(shape, schemas, this.#spec),
    );
  }

  sourcesOf(slot: Slot, owner: string | undefined): readonly Schema[] {
    const definition = owner && this.#spec.definitions.get(this.#spec.types.get(owner)?.at ?? "");
    return definition ? [definition.schema] : slot.schemas;
  }

  /** A position inside a container. `pick` gives what one of the container's atoms says about it. */
  member(
    atoms: readonly Schema[],
    step: string,
    shape: Shape,
    pick: (atom: Schema) => Schema | undefined,
    property?: Slot["property"],
  ): Slot {
    const members = remembered(this.#members, atoms, () => new Map<string, Slot>());
    return remembered(members, step, () => {
      const schemas = atoms.flatMap((atom) => pick(atom) ?? []).filter((schema) => this.isWritten(schema));
      const at = (schemas.at(-1) ?? atoms.at(-1))?.at ?? "#";
      return { at, shape, schemas, ...(property && { property }) };
    });
  }
}
