import type { Place } from "../../diagnostics/findings.js";
import { documentKeyOf } from "../../diagnostics/location.js";
import type { Resolution } from "../documents.js";
import { isRemote, join } from "../fetch/address.js";
import type { Document, Failure } from "../fetch/retrieve.js";

export interface Target {
  readonly value: unknown;
  readonly at: Place;
}

/** What a URI names and a fragment starts from: a document, or a schema with an `$id`. */
export interface Resource extends Target {
  readonly document: Document;
  /** What relative references inside it resolve against. */
  base: URL;
  readonly anchors: Map<string, Target>;
  /** The references written inside it that have been followed. */
  readonly resolved: Map<string, Resolution>;
}

/** What the part of a reference before its `#` leads to. */
export type Lookup =
  | { readonly kind: "found"; readonly resource: Resource }
  | { readonly kind: "unread"; readonly url: URL }
  | { readonly kind: "failed"; readonly failure: Failure }
  | { readonly kind: "forbidden" }
  | { readonly kind: "unknown" };

/** Every resource that is known, by URI and by place. */
export class DocumentCache {
  readonly root: Resource;
  hasDynamicAnchors = false;
  readonly #byPlace = new Map<Place, Resource>();
  readonly #byUri = new Map<string, Resource>();
  readonly #failures = new Map<string, Failure>();
  #hasInnerResources = false;

  constructor(root: Document) {
    this.root = this.addDocument(root);
  }

  addDocument(document: Document): Resource {
    const resource = this.#add(document, document.value, `${document.key}#`, document.url);
    this.#byUri.set(document.url.href, resource);
    return resource;
  }

  addFailure(url: URL, failure: Failure): void {
    this.#failures.set(url.href, failure);
  }

  /** Registers another URI for a resource. If two resources have the same URI, the first keeps it. */
  alias(url: URL, resource: Resource): void {
    if (!this.#byUri.has(url.href)) this.#byUri.set(url.href, resource);
  }

  named(url: URL): Resource | undefined {
    return this.#byUri.get(url.href);
  }

  /** Records the `$id` or `$self` of a value inside `outer`, and gives the resource that the value's members are in. */
  identify(id: string, { value, at }: Target, outer: Resource): Resource {
    const isDocument = value === outer.document.value;
    const known = isDocument ? undefined : this.#byPlace.get(at);
    const url = join(id, isDocument ? outer.document.url : outer.base);
    if (known || !url) return known ?? outer;
    const resource = isDocument ? outer : this.#add(outer.document, value, at, url);
    this.#hasInnerResources ||= !isDocument;
    resource.base = url;
    this.alias(url, resource);
    return resource;
  }

  /** The innermost resource around a place. */
  around(place: Place): Resource {
    if (this.#byPlace.size === 1) return this.root;
    const top = `${documentKeyOf(place)}#`;
    for (let end = place.length; this.#hasInnerResources && end > top.length; end = place.lastIndexOf("/", end - 1)) {
      const resource = this.#byPlace.get(place.slice(0, end));
      if (resource) return resource;
    }
    return this.#byPlace.get(top) ?? this.root;
  }

  wholeOf(document: Document): Resource {
    return this.#byPlace.get(`${document.key}#`) ?? this.root;
  }

  lookUp(uri: string, from: Resource): Lookup {
    if (uri === "") return { kind: "found", resource: from };
    const remote = isRemote(from.document.url);
    const urls = candidates(uri, from);
    for (const url of urls) {
      const resource = this.named(url);
      if (resource && !(remote && url.protocol === "file:")) return { kind: "found", resource };
    }
    const readable = urls.filter((url) => isRemote(url) || (url.protocol === "file:" && !remote));
    const unread = readable.find((url) => !this.#failures.has(url.href));
    if (unread) return { kind: "unread", url: unread };
    const failure = readable[0] && this.#failures.get(readable[0].href);
    if (failure) return { kind: "failed", failure };
    return { kind: urls.some((url) => url.protocol === "file:") ? "forbidden" : "unknown" };
  }

  #add(document: Document, value: unknown, at: Place, base: URL): Resource {
    const resource: Resource = { document, value, at, base, anchors: new Map(), resolved: new Map() };
    this.#byPlace.set(at, resource);
    return resource;
  }
}

/**
 * An `$id` is often a name that nobody serves, on a file whose neighbours are meant. So a reference is also tried
 * beside its document, and there first if the `$id` would lead to another host.
 */
function candidates(uri: string, from: Resource): URL[] {
  const home = from.document.url;
  if (from.base === home) return [join(uri, home)].filter((url) => url !== undefined);
  const urls = [join(uri, from.base), join(uri, home)].filter((url) => url !== undefined);
  return from.base.protocol === home.protocol && from.base.host === home.host ? urls : urls.reverse();
}
