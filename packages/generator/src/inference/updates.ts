// An inferred brand is an edit to the documents, so the flag and the printed overlay cannot disagree.
import { keysOf, type Place } from "../diagnostics/findings.js";
import { type Documents, isObject, type JsonObject, setMember } from "../load/documents.js";
import type { Slot } from "./slots.js";

export interface InferredBrand {
  readonly at: Place;
  /** Given when the schema at `at` inherits the property, and is to name it again with the brand. */
  readonly property: string | undefined;
  readonly name: string;
  readonly reason: string;
  /** The spec declares this brand, and its checks are to stay as they are. */
  readonly isLent: boolean;
  readonly isSoft?: boolean;
}

export function documentKeyOf(at: Place): string {
  return at.slice(0, at.indexOf("#"));
}

/** The values from a document's root down to a place. */
export function trailTo(at: Place, documents: Documents): unknown[] {
  const key = documentKeyOf(at);
  const other = key === "" ? undefined : documents.resolve("#", `${key}#`);
  const trail: unknown[] = [other ? other.found && other.value : documents.root];
  for (const step of keysOf(at)) {
    const value = trail.at(-1);
    trail.push(typeof value === "object" && value !== null ? (value as JsonObject)[step] : undefined);
  }
  return trail;
}

/** `x-brand: false` keeps a place plain. */
export function isWritable(documents: Documents): (slot: Slot) => boolean {
  const isFree = (value: unknown): boolean => isObject(value) && !("x-brand" in value);
  return ({ at, property, atoms, isParameter }) => {
    const trail = trailTo(at, documents);
    const target = trail.at(-1);
    if (!isObject(target) || !isFree(target)) return false;
    if (isParameter && at.endsWith("/schema") && !isFree(trail.at(-2))) return false;
    const { properties = {} } = target;
    if (property && (!isObject(properties) || "$ref" in properties)) return false;
    return atoms.every((atom) => atom.at === at || isFree(trailTo(atom.at, documents).at(-1)));
  };
}

export function updateOf({ name, property, isLent, isSoft }: InferredBrand): JsonObject {
  const keys = {
    "x-brand": name,
    ...(isSoft && { "x-brand-soft": true }),
    ...(!isLent && { "x-brand-checks": false }),
  };
  return property ? { properties: { [property]: keys } } : keys;
}

function merge(target: JsonObject, update: JsonObject): void {
  for (const [key, value] of Object.entries(update)) {
    const existing = target[key];
    if (isObject(existing) && isObject(value)) merge(existing, value);
    else setMember(target, key, value);
  }
}

export function applyBrands(brands: readonly InferredBrand[], documents: Documents): void {
  for (const brand of brands) merge(trailTo(brand.at, documents).at(-1) as JsonObject, updateOf(brand));
}
