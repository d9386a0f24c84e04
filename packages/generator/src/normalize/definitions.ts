import { inside, keysOf, type Place } from "../diagnostics/findings.js";
import { documentKeyOf } from "../diagnostics/location.js";
import { nearest } from "../diagnostics/suggest.js";
import { isObject } from "../load/documents.js";
import { BoundScope } from "./bound-scope.js";
import { type Bindings, DynamicAnchors, UNBOUND } from "./dynamic-scope.js";
import type { Located, Reader } from "./reader.js";
import { type Definition, Schema } from "./schema.js";
import { readSchema } from "./schema-object.js";
import type { SchemaScope } from "./schema-scope.js";

const NAMED_IN = new Set(["schemas", "definitions", "$defs"]);
const SYNTAX = /^(?:components|schemas?|definitions|\$defs|properties|paths|content|responses|.+\/.+json)$/;
const NESTING = ["properties", "items", "prefixItems", "additionalProperties", "patternProperties", "$ref"];
const COMPOSING = ["allOf", "oneOf", "anyOf", "not", "if", "contains", "dependentSchemas", "propertyNames"];

/** Each combination of bindings is a copy of a generic schema, and combinations can multiply. */
const MAX_INSTANCES = 20_000;

/** Gives each schema that a reference leads to one definition, and reads each once. */
export class Definitions implements SchemaScope {
  readonly reader: Reader;
  readonly #byPlace = new Map<Place, Definition>();
  readonly #components = new Map<string, Definition>();
  readonly #all: Definition[] = [];
  readonly #unread: [Definition, Located<unknown>, Bindings?][] = [];
  readonly #instances = new Map<string, Definition>();
  readonly #sources = new Map<Definition, Located<unknown>>();
  readonly anchors: DynamicAnchors;

  constructor(reader: Reader, components: Located | undefined) {
    this.reader = reader;
    this.anchors = new DynamicAnchors(reader.documents);
    if (!components) return;
    for (const key of Object.keys(components.value)) {
      const at = inside(components.at, key);
      this.#components.set(key, this.#add(at, key, undefined, "component"));
    }
    // Components are sorted so that, when two refer to the same file, the name it gets does not depend on their order
    // in the document.
    for (const key of [...this.#components.keys()].sort()) {
      const definition = this.#components.get(key) as Definition;
      this.#enqueue(definition, this.#adopt(definition, { value: components.value[key], at: definition.at }));
    }
  }

  /** A component that only points at a schema elsewhere gives that schema its name. */
  #adopt(definition: Definition, source: Located<unknown>): Located<unknown> {
    const { value, at } = source;
    if (!isObject(value) || typeof value["$ref"] !== "string" || Object.keys(value).length > 1) return source;
    const target = this.reader.documents.resolve(value["$ref"], at);
    if (!target.found || this.#byPlace.has(target.at)) return source;
    this.#byPlace.set(target.at, definition);
    return this.#adopt(definition, target);
  }

  #add(at: Place, key: string, qualifiedKey: string | undefined, origin: Definition["origin"]): Definition {
    const definition: Definition = { at, key, qualifiedKey, origin, schema: new Schema(at) };
    this.#byPlace.set(at, definition);
    this.#all.push(definition);
    return definition;
  }

  #enqueue(definition: Definition, source: Located<unknown>): void {
    this.#unread.push([definition, source]);
    if (this.reader.documents.hasDynamicAnchors) this.#sources.set(definition, source);
  }

  #at(target: Located<unknown>): Definition {
    const known = this.#byPlace.get(target.at);
    if (known) return known;
    const keys = keysOf(target.at);
    const folders = documentKeyOf(target.at)
      .replace(/\?.*|\.\w+$/, "")
      .split("/");
    if (folders.length > 1 && /^(?:_?index|schema)$/.test(folders.at(-1) ?? "")) folders.pop();
    const [folder = "", file = ""] = ["", ...folders].slice(-2).map(decode);
    const isNamed = keys.length <= 1 || NAMED_IN.has(keys.at(-2) ?? "");
    const words = isNamed ? keys.slice(-1) : keys.filter((key) => !SYNTAX.test(key));
    const key = words.join(" ") || file || "Schema";
    const qualifier = keys.length === 0 ? folder : file || keys.at(-3);
    const origin = isNamed || isComposite(target.value) ? "derived" : "inline";
    const definition = this.#add(target.at, key, qualifier && `${qualifier} ${key}`, origin);
    this.#enqueue(definition, target);
    return definition;
  }

  referenced(reference: string, at: Place, keyword?: string): Definition | undefined {
    const target = this.reader.resolve(reference, at, keyword);
    return target && this.#at(target);
  }

  within(source: Located<unknown>): SchemaScope {
    return new BoundScope(this, UNBOUND).within(source);
  }

  sourceOf(definition: Definition): Located<unknown> {
    return this.#sources.get(definition) ?? { value: true, at: definition.at };
  }

  /** A schema as it is under some dynamic anchors: a definition of its own, if they change it. */
  instance(target: Located<unknown>, offered: Bindings): Definition {
    const generic = this.#at(target);
    const bindings = this.anchors.affecting(target, offered);
    if (bindings.size === 0) return generic;
    const sorted = [...bindings].sort(([a], [b]) => (a < b ? -1 : 1));
    const id = JSON.stringify([generic.at, ...sorted.map(([name, { at }]) => [name, at])]);
    const known = this.#instances.get(id);
    if (known) return known;
    if (this.#instances.size >= MAX_INSTANCES) {
      const message = `Dynamic anchors are bound in more than ${MAX_INSTANCES.toLocaleString("en-US")} combinations.`;
      this.reader.findings.error("too-complex", "#", message, "Replace some $dynamicRef with $ref.");
      return generic;
    }
    const binders = new Set(sorted.map(([, { at }]) => binderName(at)));
    const definition: Definition = {
      at: generic.at,
      key: `${generic.key} in ${[...binders].join(" ")}`,
      qualifiedKey: undefined,
      generic,
      origin: generic.origin === "inline" ? "inline" : "derived",
      schema: new Schema(generic.at),
    };
    this.#instances.set(id, definition);
    this.#all.push(definition);
    this.#unread.push([definition, target, bindings]);
    return definition;
  }

  mapped(nameOrReference: string, at: Place): Definition | undefined {
    const named = this.#components.get(nameOrReference);
    if (named) return named;
    const target = /[#/.]/.test(nameOrReference) ? this.reader.documents.resolve(nameOrReference, at) : undefined;
    if (target?.found) return this.#at(target);
    // Bundlers rewrite `$ref`s but often not mappings, which then still name the file that a component came from.
    const lastName = nameOrReference.split("/").at(-1) ?? "";
    const bundled = this.#components.get(lastName) ?? this.#components.get(lastName.replace(/\.(?:json|ya?ml)$/, ""));
    if (bundled) {
      const message = `"${nameOrReference}" leads nowhere; it is read as the schema "${bundled.key}".`;
      this.reader.findings.warn("unknown-mapping", at, message, `Write "${bundled.key}".`);
      return bundled;
    }
    const near = nearest(lastName, [...this.#components.keys()]);
    const message = `The mapping names "${nameOrReference}", which is no schema; this tag is left out.`;
    this.reader.findings.warn("unknown-mapping", at, message, near ? `Did you mean "${near}"?` : "Name a schema.");
    return undefined;
  }

  /** Gives a name to a schema that has none, such as the payload of a webhook. */
  named(source: Located<unknown>, key: string): Definition {
    const known = this.#byPlace.get(source.at);
    if (known) return known;
    const definition = this.#add(source.at, key, undefined, "derived");
    this.#enqueue(definition, source);
    return definition;
  }

  /** Reads from a list rather than by recursion, so that a long chain of references costs no stack. */
  finish(): readonly Definition[] {
    for (const [definition, { value, at }, bindings] of this.#unread) {
      definition.schema = readSchema(value, at, bindings ? new BoundScope(this, bindings) : this);
    }
    this.#unread.length = 0;
    return this.#all;
  }
}

/** Words for the schema that binds the anchor at a place. */
function binderName(at: Place): string {
  const keys = keysOf(at);
  const words = (keys.at(-2) === "$defs" ? keys.slice(0, -2) : keys).filter((key) => !SYNTAX.test(key));
  return words.join(" ") || decode(at.replace(/^[^#]*\/|(?:\.\w+)?#.*/g, ""));
}

export function isComposite(value: unknown): boolean {
  return isObject(value) && (NESTING.some((key) => key in value) || COMPOSING.some((key) => key in value));
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
