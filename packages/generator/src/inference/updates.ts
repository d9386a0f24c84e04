// An inferred brand is a few keys for one object of the documents, which `brands` prints and `applyBrands` reads.
import type { Place } from "../diagnostics/findings.js";
import { type Documents, isObject, type JsonObject } from "../load/documents.js";
import { valuesOnPathTo } from "../load/references/path-to-place.js";
import type { Slot } from "./slots.js";

export interface InferredBrand {
  readonly at: Place;
  /** Given when the schema at `at` inherits the property, and is to name it again with the brand. */
  readonly property: string | undefined;
  readonly name: string;
  readonly reason: string;
  /** The spec declares this brand, so the place reuses it and leaves its checks as they are. */
  readonly reusesDeclared: boolean;
  /** The place is the spec's own schema for the ID, whose checks become the brand's. */
  readonly keepsChecks?: boolean;
  readonly isSoft?: boolean;
}

/** `x-brand: false` keeps a place plain. */
export function isWritable(documents: Documents): (slot: Slot) => boolean {
  const isFree = (value: unknown): boolean => isObject(value) && !("x-brand" in value);
  return ({ at, spot, property, atoms, isParameter }) => {
    // A schema that stands at the place saves looking it up.
    const only = atoms.length === 1 && !isParameter && !property ? atoms[0] : undefined;
    if (only?.source === spot) return isFree(spot);
    const trail = valuesOnPathTo(at, documents);
    const target = trail.at(-1);
    if (!isObject(target) || !isFree(target)) return false;
    if (isParameter && at.endsWith("/schema") && !isFree(trail.at(-2))) return false;
    const { properties = {} } = target;
    if (property && (!isObject(properties) || "$ref" in properties)) return false;
    return atoms.every((atom) => atom.at === at || isFree(atom.source ?? valuesOnPathTo(atom.at, documents).at(-1)));
  };
}

export function brandKeysOf({ name, reusesDeclared, keepsChecks, isSoft }: InferredBrand): JsonObject {
  const isChecked = reusesDeclared || keepsChecks;
  return { "x-brand": name, ...(isSoft && { "x-brand-soft": true }), ...(!isChecked && { "x-brand-checks": false }) };
}

export function updateOf(brand: InferredBrand): JsonObject {
  return brand.property ? { properties: { [brand.property]: brandKeysOf(brand) } } : brandKeysOf(brand);
}
