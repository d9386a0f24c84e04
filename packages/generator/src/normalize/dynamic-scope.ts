// `$dynamicRef` makes a schema generic: it leads to the `$dynamicAnchor` that the schemas on the way to it have bound.
import { inside, keysOf, type Place } from "../diagnostics/findings.js";
import { documentKeyOf } from "../diagnostics/location.js";
import { type Documents, isObject } from "../load/documents.js";
import { mappedReferences } from "../load/references/find-references.js";
import type { Located } from "./reader.js";

type Source = Located<unknown>;

/** The schema that each dynamic anchor stands for. */
export type Bindings = ReadonlyMap<string, Source>;
export const UNBOUND: Bindings = new Map();

const DEFINING = ["$defs", "definitions"];
const MAPS = new Set([...DEFINING, "properties", "patternProperties", "dependentSchemas", "dependencies"]);
const LISTS = new Set(["allOf", "oneOf", "anyOf", "prefixItems", "items"]);
const SINGLE = new Set([
  ...["items", "additionalItems", "additionalProperties", "propertyNames", "contains", "contentSchema"],
  ...["not", "if", "then", "else", "unevaluatedProperties", "unevaluatedItems"],
]);

function subschemas({ value, at }: Source, isWanted: (keyword: string) => boolean): Source[] {
  return Object.entries(isObject(value) ? value : {}).flatMap(([keyword, member]): Source[] => {
    if (typeof member !== "object" || member === null || !isWanted(keyword)) return [];
    const place = inside(at, keyword);
    if (Array.isArray(member) ? LISTS.has(keyword) : MAPS.has(keyword)) {
      return Object.entries(member).map(([key, inner]) => ({ value: inner, at: inside(place, key) }));
    }
    return SINGLE.has(keyword) ? [{ value: member, at: place }] : [];
  });
}

function keywordOf({ value }: Source, keyword: string): string | undefined {
  const text = isObject(value) ? value[keyword] : undefined;
  return typeof text === "string" ? text : undefined;
}

/**
 * The anchors that a schema binds. With an `$id`, those are all inside it. OpenAPI's schemas seldom have one, and
 * strictly share the whole document's anchors; they bind their own and those of their `$defs`, as their authors mean.
 */
function anchorsOf(source: Source): Bindings {
  const isResource = keywordOf(source, "$id") !== undefined;
  const anchors = new Map<string, Source>();
  const found = [source];
  for (const schema of found) {
    const name = keywordOf(schema, "$dynamicAnchor");
    if (name !== undefined && !anchors.has(name)) anchors.set(name, schema);
    const inner = subschemas(schema, (keyword) => isResource || keyword === "allOf" || DEFINING.includes(keyword));
    // An entry of `$defs` is a schema of its own, whose `$defs` bind nothing out here.
    const descends = isResource || schema === source || keysOf(schema.at).at(-2) === "allOf";
    if (descends) found.push(...inner.filter((it) => keywordOf(it, "$id") === undefined));
  }
  return anchors;
}

/** The outermost binding of a name wins. */
export function entering(source: Source, outer: Bindings): Bindings {
  const own = anchorsOf(source);
  return own.size === 0 ? outer : new Map([...own, ...outer]);
}

/** For each anchor that a schema's `$dynamicRef`s use, the places that it could lead to if nothing outside bound it. */
type Uses = ReadonlyMap<string, ReadonlySet<Place | undefined>>;

export class DynamicAnchors {
  readonly #documents: Documents;
  readonly #uses = new Map<Place, Uses>();

  constructor(documents: Documents) {
    this.#documents = documents;
  }

  /** The anchor that a `$dynamicRef` names. One that leads to a plain `$anchor` or a pointer is an ordinary `$ref`. */
  nameIn(reference: string, at: Place): string | undefined {
    const name = /#([^/]+)$/.exec(reference)?.[1];
    const target = this.#documents.resolve(reference, at);
    if (!target.found) return reference.startsWith("#") ? name : undefined;
    return keywordOf(target, "$dynamicAnchor") === name ? name : undefined;
  }

  /** Without `$id`s, the anchor that is found may be what one user of the generic binds, which is no default. */
  hasDefault(reference: string, at: Place): boolean {
    const target = this.#documents.resolve(reference, at);
    if (!target.found) return false;
    const owner = keysOf(target.at).at(-2) === "$defs" ? this.around(target.at).at(-2) : undefined;
    const isUser = isObject(owner?.value) && ("$ref" in owner.value || "allOf" in owner.value);
    return !isUser || at.startsWith(`${owner?.at}/`);
  }

  /** The schemas around a place that bind anchors for it, outermost first. */
  around(at: Place): Source[] {
    const top = this.#documents.resolve("#", `${documentKeyOf(at)}#`);
    let holders: Source[] = [];
    let current: Source | undefined = top.found ? top : undefined;
    for (const key of keysOf(at)) {
      if (typeof current?.value !== "object" || current.value === null) break;
      holders.push(current);
      current = { value: Reflect.get(current.value, key), at: inside(current.at, key) };
      if (keywordOf(current, "$id") !== undefined) holders = [];
    }
    return holders;
  }

  /** Those of the bindings that change what a schema means. With none, it is the schema as it stands alone. */
  affecting(target: Source, bindings: Bindings): Bindings {
    if (bindings.size === 0) return bindings;
    const own = anchorsOf(target);
    const kept = new Map<string, Source>();
    const sources = new Set([target]);
    for (const source of sources) {
      for (const [name, defaults] of this.#usesOf(source)) {
        const bound = bindings.get(name);
        if (!bound) continue;
        // A bound schema may itself pass on another anchor.
        sources.add(bound);
        const isDefault = own.has(name)
          ? own.get(name)?.at === bound.at
          : defaults.size === 1 && defaults.has(bound.at);
        if (!isDefault) kept.set(name, bound);
      }
    }
    return kept;
  }

  #usesOf(start: Source): Uses {
    const known = this.#uses.get(start.at);
    if (known) return known;
    const used = new Set<string>();
    const places = new Map<string, Set<Place | undefined>>();
    const note = (name: string, at: Place | undefined): unknown =>
      places.set(name, (places.get(name) ?? new Set()).add(at));
    const reached = new Map([[start.at, start]]);
    for (const source of reached.values()) {
      const dynamic = keywordOf(source, "$dynamicRef");
      const name = dynamic && this.nameIn(dynamic, source.at);
      const mapped = isObject(source.value) ? mappedReferences(source.value["discriminator"]) : [];
      const targets = [dynamic, keywordOf(source, "$ref"), ...mapped].map((reference) => {
        const target = reference === undefined ? undefined : this.#documents.resolve(reference, source.at);
        return target?.found ? target : undefined;
      });
      if (name) used.add(name);
      if (name) note(name, this.hasDefault(dynamic, source.at) ? targets[0]?.at : undefined);
      const anchor = keywordOf(source, "$dynamicAnchor");
      if (anchor !== undefined) note(anchor, source.at);
      for (const next of [...targets, ...subschemas(source, () => true)]) {
        if (next && !reached.has(next.at)) reached.set(next.at, next);
      }
    }
    const uses = new Map([...places].filter(([name]) => used.has(name)));
    this.#uses.set(start.at, uses);
    return uses;
  }
}
