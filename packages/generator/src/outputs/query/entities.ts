// Finds the entities that a body is about, and those that it holds at any depth. An entity goes by the names of its
// types and by the brand of its own ID, so that a summary and the full record count as one.
import type { Model, Operation } from "../../model/model.js";
import { isSuccess } from "../../model/operations/responses.js";
import type { ObjectShape, Property, Shape } from "../../model/shape.js";
import { visit } from "../../model/walk.js";

const OWN_ID = /^_?(?:id|uuid|uid|gid|sid)$/i;
const ENVELOPE = /^(?:data|results?|items?|value|content|records?|payload)$/i;

export function successShapes({ responses }: Operation): Shape[] {
  return responses.filter(isSuccess).flatMap(({ contents }) => contents.map(({ shape }) => shape));
}

export function bodyShapes({ body }: Operation): Shape[] {
  return (body?.contents ?? []).map(({ shape }) => shape);
}

/** The shapes that a value of this one is at the same time, or instead. */
function alternativesOf(shape: Shape): readonly Shape[] {
  if (shape.kind === "nullable" || shape.kind === "refined") return [shape.base];
  if (shape.kind === "union" || shape.kind === "intersection") return shape.members;
  if (shape.kind !== "tagged") return [];
  return [...shape.variants.map((variant) => variant.shape), ...(shape.fallback ? [shape.fallback] : [])];
}

export class Entities {
  readonly #types: ReadonlyMap<string, Model["types"][number]>;

  constructor({ types }: Model) {
    this.#types = new Map(types.map((type) => [type.name, type]));
  }

  /** The shapes themselves, and all that references, unions and `inner` lead to. */
  #expand(shapes: readonly Shape[], inner: (shape: Shape) => readonly Shape[] = () => []): Shape[] {
    const found = new Set(shapes);
    for (const shape of found) {
      const target = shape.kind === "ref" ? this.#types.get(shape.name)?.shape : undefined;
      for (const next of target ? [target] : [...alternativesOf(shape), ...inner(shape)]) found.add(next);
    }
    return [...found];
  }

  #withItems(shape: Shape): Shape[] {
    return this.#expand([shape], (it) => (it.kind === "array" ? [it.items] : []));
  }

  /** The brand of an ID, or of a list of IDs. */
  brandOf(shape: Shape): string | undefined {
    return this.#withItems(shape).find((it) => it.kind === "brand")?.name;
  }

  propertiesOf(shapes: readonly Shape[]): Property[] {
    return this.#expand(shapes).flatMap((shape) => (shape.kind === "object" ? shape.properties : []));
  }

  /** Without an `id`, any of an object's IDs may be its own. */
  #ownBrands({ properties }: ObjectShape): string[] {
    const own = properties.filter(({ name }) => OWN_ID.test(name));
    return (own.length > 0 ? own : properties).flatMap(({ shape }) => this.brandOf(shape) ?? []);
  }

  /** What an envelope such as `{ data: Pet }` wraps. */
  #wrapped({ properties }: ObjectShape): Shape[] {
    if (properties.some(({ name }) => OWN_ID.test(name))) return [];
    const objects = properties.filter(({ shape }) => this.#withItems(shape).some(({ kind }) => kind === "object"));
    return objects.filter(({ name }) => objects.length === 1 || ENVELOPE.test(name)).map(({ shape }) => shape);
  }

  #namesOf(shape: Shape): string[] {
    if (shape.kind === "object") return this.#ownBrands(shape);
    if (shape.kind !== "ref" || !this.#expand([shape]).some(({ kind }) => kind === "object")) return [];
    return [this.#types.get(shape.name)?.inputOf ?? shape.name];
  }

  /** The entities that the shapes are, wrap or, with `inLists`, list. */
  subjectsOf(shapes: readonly Shape[], inLists: boolean): Set<string> {
    const inner = (shape: Shape): Shape[] =>
      shape.kind === "object" ? this.#wrapped(shape) : shape.kind === "array" && inLists ? [shape.items] : [];
    return new Set(this.#expand(shapes, inner).flatMap((shape) => this.#namesOf(shape)));
  }

  readonly #contents = new Map<Shape, { readonly names: string[]; readonly targets: Shape[] }>();

  /** The entities at any depth. */
  heldBy(shapes: readonly Shape[]): Set<string> {
    const [pending, held] = [new Set(shapes), new Set<string>()];
    for (const shape of pending) {
      let contents = this.#contents.get(shape);
      if (!contents) {
        const [names, targets]: [string[], Shape[]] = [[], []];
        visit(shape, (inner) => {
          names.push(...this.#namesOf(inner));
          const target = inner.kind === "ref" ? this.#types.get(inner.name) : undefined;
          if (target) targets.push(target.shape);
        });
        contents = { names, targets };
        this.#contents.set(shape, contents);
      }
      for (const name of contents.names) held.add(name);
      for (const target of contents.targets) pending.add(target);
    }
    return held;
  }
}
