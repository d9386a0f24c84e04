// What the parts of the conversion from schemas to shapes share.
import type { Findings, Place } from "../../diagnostics/findings.js";
import type { Definition, Schema } from "../../normalize/schema.js";
import { type BrandShape, NONE, type Shape, type Tag } from "../shape.js";
import type { Flat } from "./all-of.js";
import type { Hierarchies } from "./discriminator-hierarchy.js";

export interface Scope {
  /** How many references have been inlined on the way here. This and `width` are limited, to keep the output small. */
  readonly depth: number;
  /** How many times this value is written out, once for each alternative around it. */
  readonly width: number;
  /** The definitions that are being written out. */
  readonly expanding: readonly Definition[];
  /** The schemas whose `unevaluated*` is being worked out. */
  readonly covering: readonly Schema[];
  /** Inside `not`, `if` and their like, where a keyword implies no type. */
  readonly literal: boolean;
  /** Suppresses the warning about a schema that no value matches, because the caller handles that case. */
  readonly quiet: boolean;
  /** The `oneOf`, `anyOf`, conditions and brands of this value that an earlier step has handled. */
  readonly handled: readonly object[];
  /**
   * The discriminator values that this value has, by property. An entry without values marks that discriminator as
   * handled.
   */
  readonly tags: ReadonlyMap<string, readonly Tag[] | undefined> | undefined;
}

export const ROOT_SCOPE: Scope = {
  depth: 0,
  width: 1,
  expanding: NONE,
  covering: NONE,
  literal: false,
  quiet: false,
  handled: NONE,
  tags: undefined,
};
export const MAX_DEPTH = 2;
export const MAX_WIDTH = 64;

export function markHandled(scope: Scope, ...keywords: object[]): Scope {
  return { ...scope, handled: [...scope.handled, ...keywords] };
}

export function withTags(scope: Scope, property: string, tags: readonly Tag[] | undefined): Scope {
  return { ...scope, tags: new Map([...(scope.tags ?? []), [property, tags]]) };
}

/** The scope of the values inside this one. */
export function innerScope(flat: Flat, scope: Scope): Scope {
  if (scope === ROOT_SCOPE && flat.definitions.length === 0) return ROOT_SCOPE;
  const expanding = flat.definitions.length > 0 ? [...scope.expanding, ...flat.definitions] : scope.expanding;
  const depth = scope.depth + Number(flat.inherited.length > 0);
  return { ...scope, depth, expanding, quiet: false, handled: NONE, tags: undefined };
}

/** One `x-brand` in the spec. */
export interface BrandPlace {
  readonly at: Place;
  readonly shape: BrandShape;
  readonly checked: boolean;
  /** The named schema that the key stands on. */
  readonly declaredBy: Definition | undefined;
}

export interface Converter {
  readonly findings: Findings;
  readonly bigints: boolean;
  readonly keepsCommon: boolean;
  readonly hierarchies: Hierarchies;
  readonly brandPlaces: BrandPlace[];
  nameOf(definition: Definition): string;
  ownerOf(atom: Schema): Definition | undefined;
  reference(definition: Definition): Shape;
  /** The shape of a value that meets all the schemas, keeping references whole where it can. */
  convert(schemas: readonly Schema[], scope: Scope): Shape;
  /** The same, for one schema. */
  convertOne(schema: Schema, scope: Scope): Shape;
  /** The same, for schemas that are already taken apart. */
  merge(flat: Flat, scope: Scope): Shape;
}
