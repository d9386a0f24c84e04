// Lists what an operation takes and gives, in the one form that the rules of pagination read.
import type { Operation } from "../model/model.js";
import { isSuccess } from "../model/operations/responses.js";
import type { Property, Shape } from "../model/shape.js";
import type { Doc } from "../normalize/schema.js";
import type { ArgumentPath, Path } from "./pagination.js";

export interface Field {
  readonly path: Path;
  /** The last key in lower case and without punctuation, so that `next_page` and `nextPage` are the same. */
  readonly word: string;
  /** Without references, brands and `null`. */
  readonly shape: Shape;
  readonly doc: Doc | undefined;
  readonly text: string;
}

export function wordOf(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, "");
}

export function argumentOf(input: Field): ArgumentPath {
  return input.path as ArgumentPath;
}

export class Fields {
  readonly #types: ReadonlyMap<string, Shape>;

  constructor(types: ReadonlyMap<string, Shape>) {
    this.#types = types;
  }

  plain(shape: Shape, depth = 0): Shape {
    if (depth > 8) return shape;
    if (shape.kind === "ref") return this.plain(this.#types.get(shape.name) ?? { kind: "unknown" }, depth + 1);
    if ("base" in shape) return this.plain(shape.base, depth + 1);
    const members = shape.kind === "union" ? shape.members.filter(({ kind }) => kind !== "null") : [];
    const inner = members.map((member) => this.plain(member, depth + 1));
    const [first = shape] = inner;
    if (inner.length <= 1) return first;
    // One list or another is a list of either's items.
    const items = inner.flatMap((it) => (it.kind === "array" ? it.items : []));
    const isList = first.kind === "array" && items.length === inner.length;
    return isList ? { ...first, items: { kind: "union", members: items, exclusive: false } } : shape;
  }

  /** Of a union, the properties that every member has. */
  properties(given: Shape, depth = 0): readonly Property[] {
    const shape = this.plain(given);
    if (shape.kind === "object") return shape.properties;
    if (depth > 4) return [];
    const inner = (member: Shape): readonly Property[] => this.properties(member, depth + 1);
    if (shape.kind === "intersection") {
      return [...new Map(shape.members.flatMap(inner).map((it) => [it.name, it])).values()];
    }
    const variants = shape.kind === "tagged" ? shape.variants.map((it) => it.shape) : [];
    const [first = [], ...others] = (shape.kind === "union" ? shape.members : variants).map(inner);
    return first.filter(({ name }) => others.every((all) => all.some((it) => it.name === name)));
  }

  /** A value and the properties inside it, down to `depth` levels. Lists are not entered. */
  within(shape: Shape, path: Path, depth: number, doc?: Doc): Field[] {
    const own = { path, word: wordOf(path.at(-1) ?? ""), shape: this.plain(shape), doc, text: doc?.text ?? "" };
    const properties = depth > 0 ? this.properties(shape) : [];
    return [own, ...properties.flatMap((it) => this.within(it.shape, [...path, it.name], depth - 1, it.doc))];
  }

  /** Their paths start with the group of the arguments. */
  inputs({ parameters, body }: Operation, depth: number): Field[] {
    const named = parameters.flatMap((it) => {
      const group = it.in === "query" ? "query" : it.in === "header" ? "headers" : undefined;
      return group ? this.within(it.shape, [group, it.name], depth - 1, it.doc) : [];
    });
    const content = body?.contents[0];
    const hasFields = content?.kind === "json" || content?.kind === "form";
    return hasFields ? [...named, ...this.within(content.shape, ["body"], depth)] : named;
  }

  /** Nothing, unless every success that has a body has the same JSON one. */
  outputs({ responses }: Operation, depth: number): Field[] {
    const bodies = responses.filter((it) => isSuccess(it) && it.contents.length > 0);
    const shapes = bodies.map(({ contents }) => contents.find(({ kind }) => kind === "json")?.shape);
    const [first] = shapes;
    const textOf = (shape: Shape | undefined): string =>
      JSON.stringify(shape && this.within(shape, [], 1).map((it) => [it.path, it.shape.kind]));
    return first && shapes.slice(1).every((it) => textOf(it) === textOf(first)) ? this.within(first, [], depth) : [];
  }
}
