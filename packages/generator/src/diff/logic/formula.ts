// What a shape says about a value, as logic. Each shape of a formula is spelled out only when a search reaches it.
import type { Shape } from "../../model/shape.js";
import type { Constraint } from "../../normalize/schema.js";
import type { Types } from "../shapes/unwrap.js";

/** JSON's types, with the numbers split so that no two have a value in common. */
export const VALUE_TYPES = ["object", "array", "string", "integer", "fraction", "boolean", "null"] as const;
export type ValueType = (typeof VALUE_TYPES)[number];

/** The value fits a shape of one of the two specs. */
export interface Fits {
  readonly kind: "fits";
  readonly shape: Shape;
  readonly types: Types;
  /** A client wrote the value, so its objects have only the properties that their types name. */
  readonly written: boolean;
}

export type Fact =
  | { readonly kind: "among"; readonly values: readonly unknown[] }
  | { readonly kind: "limit"; readonly constraint: Constraint }
  /** A pattern, a format or the like, of which only the name is understood. */
  | { readonly kind: "named"; readonly name: string }
  | { readonly kind: "has"; readonly name: string }
  /** This and the five below also hold when the value has no such member. */
  | { readonly kind: "property"; readonly name: string; readonly of: Formula }
  | { readonly kind: "matching"; readonly pattern: string; readonly of: Formula }
  | OtherProperties
  | { readonly kind: "keys"; readonly of: Formula }
  | { readonly kind: "item" | "itemsFrom"; readonly index: number; readonly of: Formula }
  /** At least `count` items fit. */
  | { readonly kind: "contains"; readonly count: number; readonly of: Formula };

interface OtherProperties {
  readonly kind: "others";
  readonly names: readonly string[];
  readonly patterns: readonly string[];
  readonly of: Formula;
}

export type Formula =
  | Fits
  | Fact
  | { readonly kind: "all" | "any"; readonly parts: readonly Formula[] }
  | { readonly kind: "not"; readonly of: Formula };

export const all = (...parts: Formula[]): Formula => ({ kind: "all", parts });
export const any = (...parts: Formula[]): Formula => ({ kind: "any", parts });
export const not = (of: Formula): Formula => (of.kind === "not" ? of.of : { kind: "not", of });
export const fits = (shape: Shape, types: Types, written = false): Fits => ({ kind: "fits", shape, types, written });
export const has = (name: string): Formula => ({ kind: "has", name });
export const TRUE = all();
export const FALSE = any();

/** Whether some value makes a formula true. */
export type Answer = "yes" | "no" | "unknown";

/** All of the questions have to be answered with yes. */
export function every<T>(items: Iterable<T>, ask: (item: T) => Answer): Answer {
  return settle(items, ask, "no", "yes");
}

/** Answers yes if at least one of the questions does. */
export function some<T>(items: Iterable<T>, ask: (item: T) => Answer): Answer {
  return settle(items, ask, "yes", "no");
}

function settle<T>(items: Iterable<T>, ask: (item: T) => Answer, decisive: Answer, otherwise: Answer): Answer {
  let result = otherwise;
  for (const item of items) {
    const answer = ask(item);
    if (answer === decisive) return answer;
    if (answer === "unknown") result = answer;
  }
  return result;
}

/** The facts that one value has to meet, and those that it has to fail. */
export interface Facts {
  readonly met: readonly Fact[];
  readonly failed: readonly Fact[];
}

/** Whether some value meets all of these. It is asked about the members of an object or an array. */
export type Ask = (...formulas: Formula[]) => Answer;

export function ofKind<K extends Fact["kind"]>(facts: readonly Fact[], kind: K): (Fact & { kind: K })[] {
  return facts.filter((fact): fact is Fact & { kind: K } => fact.kind === kind);
}
