import { inside, type Place } from "../../diagnostics/findings.js";
import { isObject, type JsonObject } from "../documents.js";
import type { DocumentCache, Resource, Target } from "./document-cache.js";
import { mappedReferences } from "./find-references.js";

/** Whether an object's keys are keywords, or names that its author chose, among which `default` is just a name. */
export type Keys = "keywords" | "names";

export interface Reference {
  readonly text: string;
  readonly scope: Resource;
  /** How to read its target. */
  readonly keys: Keys;
}

/** These keywords hold literal data, so a `$ref` inside them is not a reference. */
const DATA = new Set(["example", "examples", "default", "enum", "const"]);

const MAPS_OF_NAMES = new Set([
  ...["properties", "patternProperties", "dependentSchemas", "dependencies", "$defs", "definitions"],
  ...["schemas", "responses", "parameters", "requestBodies", "headers", "securitySchemes", "securityDefinitions"],
  ...["links", "callbacks", "pathItems", "mediaTypes", "content", "encoding", "additionalOperations"],
  ...["webhooks", "x-webhooks"],
]);

/** Finds the references in a part of a document, and enters its identifiers and anchors in the cache. */
export class Walk {
  readonly #cache: DocumentCache;
  readonly #found: (reference: Reference) => void;
  readonly #seen: Record<Keys, Set<object>> = { keywords: new Set(), names: new Set() };

  constructor(cache: DocumentCache, found: (reference: Reference) => void) {
    this.#cache = cache;
    this.#found = found;
  }

  from({ value, at }: Target, keys: Keys): void {
    this.#visit(value, at, this.#cache.around(at), keys);
  }

  #visit(value: unknown, at: Place, outer: Resource, keys: Keys): void {
    if (typeof value !== "object" || value === null || this.#seen[keys].has(value)) return;
    this.#seen[keys].add(value);
    if (!isObject(value)) {
      for (const [index, item] of Object.entries(value)) this.#visit(item, inside(at, index), outer, "keywords");
      return;
    }
    const scope = keys === "keywords" ? this.#enter(value, at, outer) : outer;
    for (const text of [value.$ref, value.$dynamicRef])
      if (typeof text === "string") this.#found({ text, scope, keys });
    for (const key of Object.keys(value)) {
      const member = value[key];
      if (typeof member !== "object") continue;
      if (keys === "names") this.#visit(member, inside(at, key), scope, "keywords");
      else if (MAPS_OF_NAMES.has(key)) this.#visit(member, inside(at, key), scope, "names");
      else if (key === "discriminator") for (const text of mappedReferences(member)) this.#found({ text, scope, keys });
      else if (!DATA.has(key) && !key.startsWith("x-")) this.#visit(member, inside(at, key), scope, "keywords");
    }
  }

  #enter(value: JsonObject, at: Place, outer: Resource): Resource {
    const id = (value === outer.document.value ? value.$self : undefined) ?? value.$id;
    const [uri = "", fragment] = typeof id === "string" ? id.split("#") : [];
    const scope = uri === "" ? outer : this.#cache.identify(uri, { value, at }, outer);
    if (typeof value.$dynamicAnchor === "string") this.#cache.hasDynamicAnchors = true;
    // Before `$anchor`, an anchor was written as the fragment of an `$id`.
    for (const name of [value.$anchor, value.$dynamicAnchor, fragment]) {
      if (typeof name === "string" && !scope.anchors.has(name)) scope.anchors.set(name, { value, at });
    }
    return scope;
  }
}
