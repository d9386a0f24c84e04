import { keysOf, type Place } from "../diagnostics/findings.js";
import { isObject } from "../load/documents.js";
import { type Bindings, type DynamicAnchors, entering } from "./dynamic-scope.js";
import type { Located, Reader } from "./reader.js";
import type { Definition } from "./schema.js";
import type { SchemaScope } from "./schema-scope.js";

/** The part of `Definitions` that a bound scope uses. */
interface DefinitionStore extends Pick<SchemaScope, "reader" | "mapped"> {
  readonly anchors: DynamicAnchors;
  sourceOf(definition: Definition): Located<unknown>;
  instance(target: Located<unknown>, offered: Bindings): Definition;
}

/** Follows references in a document that has dynamic anchors, and carries their bindings along. */
export class BoundScope implements SchemaScope {
  readonly reader: Reader;
  readonly #definitions: DefinitionStore;
  readonly #bindings: Bindings;

  constructor(definitions: DefinitionStore, bindings: Bindings) {
    this.reader = definitions.reader;
    this.#definitions = definitions;
    this.#bindings = bindings;
  }

  within(source: Located<unknown>): SchemaScope {
    const bindings = entering(source, this.#bindings);
    return bindings === this.#bindings ? this : new BoundScope(this.#definitions, bindings);
  }

  referenced(reference: string, at: Place, keyword?: string): Definition | undefined {
    const name = keyword === "$dynamicRef" ? this.#definitions.anchors.nameIn(reference, at) : undefined;
    const bound = name === undefined ? undefined : this.#bindings.get(name);
    if (name !== undefined && bound) return this.#argument(name, bound);
    if (name !== undefined && !this.#definitions.anchors.hasDefault(reference, at)) {
      const message = `Nothing binds the dynamic anchor "${name}" here, so its type is unknown.`;
      const mend = `Give the generic schema a default: $defs: { ${name}: { $dynamicAnchor: ${name} } }.`;
      this.reader.findings.warn("dynamic-ref", at, message, mend);
      return undefined;
    }
    const target = this.reader.resolve(reference, at, keyword);
    return target && this.#entered(target);
  }

  mapped(nameOrReference: string, at: Place): Definition | undefined {
    const definition = this.#definitions.mapped(nameOrReference, at);
    return definition && this.#entered(this.#definitions.sourceOf(definition));
  }

  /** A reference into the middle of a schema is under that schema's anchors too. */
  #entered(target: Located<unknown>): Definition {
    const holders = this.#definitions.anchors.around(target.at);
    const bindings = holders.reduce((outer, holder) => entering(holder, outer), this.#bindings);
    return this.#definitions.instance(target, bindings);
  }

  /** The bound schema is read without its own binding, so that a page of pages can bind the same name again. */
  #argument(name: string, bound: Located<unknown>): Definition | undefined {
    const others = new Map([...this.#bindings].filter(([other]) => other !== name));
    const { value, at } = bound;
    // An entry of `$defs` that only points at a schema needs no name of its own.
    const isPointer = isObject(value) && Object.keys(value).length === 2 && keysOf(at).at(-2) === "$defs";
    if (isPointer && typeof value["$ref"] === "string") {
      return new BoundScope(this.#definitions, others).referenced(value["$ref"], at);
    }
    return this.#definitions.instance(bound, others);
  }
}
