// A recipe is a schema reduced to what it takes to make a value. The generator writes recipes as plain data.
import type { Format } from "../checks/keywords.js";
import type { ByName } from "../client/operation.js";

export type Recipe = (
  | { readonly kind: "unknown" | "never" | "null" | "boolean" | "binary" | "date" }
  | StringRecipe
  | NumberRecipe
  | { readonly kind: "enum"; readonly values: readonly unknown[]; readonly open?: boolean }
  | ArrayRecipe
  | ObjectRecipe
  | UnionRecipe
  | { readonly kind: "ref"; readonly name: string }
  | { readonly kind: "nullable"; readonly base: Recipe }
) &
  Annotations;

export interface Annotations {
  /** As the spec has them, so they may be invalid. */
  readonly examples?: readonly unknown[];
  readonly default?: unknown;
  /** Values of one brand do not repeat. */
  readonly brand?: string;
  /** In the mock API, this is the ID of such an entity. */
  readonly refers?: string;
  /** In the mock API, this is such an entity, or a part of one. */
  readonly entity?: string;
}

export interface StringRecipe {
  readonly kind: "string";
  readonly format?: Format;
  /** A format that no check applies, such as `url`. */
  readonly resembles?: string;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly patterns?: readonly Pattern[];
}

export interface Pattern {
  readonly source: string;
  /** It has to be matched without backtracking. */
  readonly slow?: boolean;
  readonly template: Template;
}

/** The texts that a pattern matches. A string stands for itself, and a list for its parts in a row. */
export type Template =
  | string
  | readonly Template[]
  /** One character. The first set reads best; the others hold what a lookahead or another pattern may need. */
  | { readonly among: readonly string[] }
  | { readonly options: readonly Template[] }
  | { readonly repeat: Template; readonly min: number; readonly max?: number }
  | { readonly ahead: Template }
  | { readonly group: number; readonly body: Template }
  | { readonly again: number };

export interface NumberRecipe {
  readonly kind: "number" | "integer" | "bigint";
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: readonly number[];
}

export interface ArrayRecipe {
  readonly kind: "array";
  readonly prefix?: readonly Recipe[];
  readonly items: Recipe;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;
}

export interface ObjectRecipe {
  readonly kind: "object";
  readonly properties?: ByName<Recipe>;
  readonly required?: readonly string[];
  /** The keys and values of other properties. */
  readonly others?: readonly (readonly [key: Recipe, value: Recipe])[];
  /** The `readOnly` or `writeOnly` properties that this side does not have. */
  readonly hidden?: readonly string[];
  readonly minProperties?: number;
  readonly maxProperties?: number;
}

export interface UnionRecipe {
  readonly kind: "union";
  readonly members: readonly Recipe[];
  /** A member's value may still be invalid, as under `oneOf` or `not`. This names the check that decides. */
  readonly check?: string;
  /** The index of the member with the shallowest values, which ends a recursion. */
  readonly shallowest?: number;
}
