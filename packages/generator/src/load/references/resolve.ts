import { inside, type Place, type Problem } from "../../diagnostics/findings.js";
import { offsetOf, pointerOf } from "../../diagnostics/location.js";
import { nearest } from "../../diagnostics/suggest.js";
import { type Documents, isObject, type JsonObject, type Resolution, type Spelling } from "../documents.js";
import { isRemote, percentDecode } from "../fetch/address.js";
import type { Document } from "../fetch/retrieve.js";
import { spellingsIn } from "../parse/number-literals.js";
import type { Sources } from "../sources.js";
import type { DocumentCache, Lookup, Resource, Target } from "./document-cache.js";
import { type Descent, descend, keyOfSegment } from "./json-pointer.js";

/** The most references that one pointer may pass through. The limit is needed because they can form a cycle. */
const MAX_HOPS = 32;

export type Outcome =
  | { readonly kind: "target"; readonly target: Target }
  | { readonly kind: "no-member"; readonly resource: Resource; readonly descent: Descent }
  | { readonly kind: "no-anchor"; readonly resource: Resource; readonly name: string }
  | Exclude<Lookup, { kind: "found" }>;

/** `asked` is the spec's URL as the user gave it. */
export function documentsOf(root: JsonObject, asked: URL, cache: DocumentCache, sources: Sources): Documents {
  const { url } = cache.root.document;
  const spellings = new Map<Document, ReadonlyMap<Place, Spelling>>();
  return {
    root,
    fetched: isRemote(url) ? { url: url.origin + url.pathname, askedHostname: asked.hostname } : undefined,
    hasDynamicAnchors: cache.hasDynamicAnchors,
    spellingAt(place: Place): Spelling | undefined {
      const { document } = cache.around(place);
      const known = spellings.get(document) ?? spellingsIn(document, sources);
      spellings.set(document, known);
      return known.get(place);
    },
    resolve(reference: string, from: Place): Resolution {
      const scope = cache.around(from);
      const known = scope.resolved.get(reference);
      if (known) return known;
      const outcome = follow(reference, scope, cache);
      const resolution: Resolution =
        outcome.kind === "target"
          ? { found: true, value: outcome.target.value, at: outcome.target.at }
          : { found: false, problem: explain(reference, outcome, sources) };
      scope.resolved.set(reference, resolution);
      return resolution;
    },
  };
}

export function follow(reference: string, scope: Resource, cache: DocumentCache, budget = { hops: MAX_HOPS }): Outcome {
  const hash = reference.indexOf("#");
  const fragment = hash === -1 ? "" : reference.slice(hash + 1);
  const lookup = cache.lookUp(hash === -1 ? reference : reference.slice(0, hash), scope);
  if (lookup.kind !== "found") return lookup;

  const through = (inner: string, holder: Target): Target | undefined => {
    const outcome = budget.hops-- > 0 ? follow(inner, cache.around(holder.at), cache, budget) : undefined;
    return outcome?.kind === "target" ? outcome.target : undefined;
  };
  const within = (resource: Resource, written: string): Outcome => {
    if (written !== "" && written[0] !== "/") {
      const target = resource.anchors.get(written);
      return target ? { kind: "target", target } : { kind: "no-anchor", resource, name: written };
    }
    const descent = descend(resource, written, through);
    return descent.rest.length > 0
      ? { kind: "no-member", resource, descent }
      : { kind: "target", target: descent.reached };
  };

  const { resource } = lookup;
  const exact = within(resource, fragment);
  if (exact.kind === "target") return exact;
  // Some tools percent-encode the slashes too.
  const decoded = fragment.includes("%") ? within(resource, percentDecode(fragment)) : exact;
  const whole = cache.wholeOf(resource.document);
  if (decoded.kind === "target" || hash !== 0 || whole === resource) return decoded;
  // Inside a schema with an `$id`, `#/components/…` strictly starts at that schema. Authors mean the document, so that
  // is tried too.
  const loose = within(whole, fragment);
  return loose.kind === "target" || fragment.startsWith("/components/") ? loose : exact;
}

function explain(reference: string, outcome: Exclude<Outcome, { kind: "target" }>, sources: Sources): Problem {
  const unresolved = (cause: string, mend?: string): Problem => ({
    code: "unresolved-reference",
    message: `Cannot resolve "${reference}": ${cause}.`,
    mend,
  });
  switch (outcome.kind) {
    case "no-member": {
      const { reached, rest } = outcome.descent;
      const file = outcome.resource.document.key === "" ? "" : outcome.resource.document.name;
      const parent = pointerOf(reached.at) === "" ? file || "the document" : `${file}#${pointerOf(reached.at)}`;
      return unresolved(`${parent} has no "${keyOfSegment(rest[0] ?? "")}"`, mendPointer(reference, outcome.descent));
    }
    case "no-anchor": {
      const guess = outcome.name.includes("/")
        ? `/${outcome.name}`
        : nearest(outcome.name, outcome.resource.anchors.keys());
      const mend = guess ? `Did you mean "${reference.split("#")[0]}#${guess}"?` : 'A JSON pointer starts with "#/".';
      return unresolved(`no schema has the $anchor "${outcome.name}"`, mend);
    }
    case "failed": {
      const { name, problem, at } = outcome.failure;
      const spot = offsetOf(at) === undefined ? undefined : sources.locate(at);
      return {
        ...problem,
        message: `Cannot load ${name}${spot ? `:${spot.line}:${spot.column}` : ""}. ${problem.message}`,
      };
    }
    case "forbidden":
      return {
        code: "forbidden-reference",
        message: `Cannot resolve "${reference}": a document from a URL may not read local files.`,
        mend: "Serve that file too, or save the spec and generate from the copy.",
      };
    case "unread":
      return unresolved("other documents are not loaded for examples and extensions");
    case "unknown":
      return unresolved("it is not a path, an HTTP URL or the $id of a schema");
  }
}

function mendPointer(reference: string, { reached, rest }: Descent): string {
  const names = isObject(reached.value) ? Object.keys(reached.value) : [];
  const [missing = "", ...after] = rest;
  const before = reference.slice(0, -rest.join("/").length - 1 || undefined);
  const guess = nearest(keyOfSegment(missing), names);
  if (guess !== undefined) return `Did you mean "${[inside(before, guess), ...after].join("/")}"?`;
  if (missing === "definitions" && names.includes("components")) {
    return `Did you mean "${[before, "components/schemas", ...after].join("/")}"?`;
  }
  return "Define it, or correct the reference.";
}
