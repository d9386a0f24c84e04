// The faults of plain values.
import { flatten, flattenInPlace } from "../../model/schemas/all-of.js";
import { FORMAT_TESTS } from "../../model/schemas/type-and-enum.js";
import type { BrandShape, EnumShape, Shape } from "../../model/shape.js";
import { canonicalJson, typeOf } from "../../normalize/json-values.js";
import { speedOf } from "../../normalize/patterns/backtracking.js";
import type { Constraint, Schema } from "../../normalize/schema.js";
import { generated, inspect } from "../judge/runtime.js";
import type { Fault } from "./fault.js";
import type { Slots } from "./slots.js";
import type { Position } from "./walker.js";

function run<T>(name: string, ...given: unknown[]): T {
  return (generated[name] as (...all: unknown[]) => T)(...given);
}

export function matches(text: string, source: string): boolean {
  return run("matches", text, speedOf(source) === "quick" ? source : run("linear", source));
}

/** The value is not of a kind that its slot takes. */
export function mismatch({ slot, value }: Pick<Position, "slot" | "value">): Fault {
  return { cause: value === null ? "null" : "type", at: slot.at, slot, value };
}

/** The reader has already made bigints of the numbers that any check wanted as such. */
export function isOfKind(shape: Shape, value: unknown): boolean {
  switch (shape.kind) {
    case "unknown":
      return true;
    case "null":
      return value === null;
    case "string":
      if (!shape.isDate) return typeof value === "string";
      return inspect((...given) => run("dateTimeText", ...given), value).length === 0;
    case "boolean":
      return typeof value === "boolean";
    case "number":
      if (typeof value === "bigint") return true;
      if (shape.type === "number") return Number.isFinite(value);
      return shape.type === "bigint" ? Number.isInteger(value) : Number.isSafeInteger(value);
    default:
      return false;
  }
}

/** Nothing when the value is of another type than the list's. */
export function enumFaults(shape: EnumShape, { slot, value, owner }: Position, slots: Slots): Fault[] | undefined {
  const { values, open } = shape;
  if (values.includes(value) || (open && typeof value === typeof values[0])) return [];
  const [text, type] = [canonicalJson(value), typeOf(value)];
  if (values.some((it) => typeof it !== "string" && canonicalJson(it) === text)) return [];
  const isAlike = (it: unknown): boolean => typeOf(it) === type || (type === "integer" && typeOf(it) === "number");
  if (typeof value === "object" || !values.some(isAlike)) return undefined;
  if (open) return [];
  const holders = slots
    .atomsOf(shape, slot, owner)
    .filter((atom) => atom.values?.every((it) => canonicalJson(it) !== text) && slots.isWritten(atom));
  // A shared constant, such as `ok: true`, stays a constant for its other uses.
  const inPlace = flattenInPlace(slot.schemas).atoms;
  const isConstant = values.length === 1 && holders.some((atom) => !inPlace.includes(atom));
  if (holders.length === 0 || isConstant) return [{ cause: "enum", at: slot.at, slot, value, isAtUse: true }];
  return holders.map(({ at }) => ({ cause: "enum", at, slot, value, isAtUse: false }));
}

function breaks({ keyword, value: setting }: Constraint, value: unknown): boolean {
  if (keyword === "pattern") return typeof value === "string" && !matches(value, setting);
  return inspect((...given) => run(keyword, ...given, setting), value).length > 0;
}

function brokenKeywords({ constraints = [], format = "" }: Schema, value: unknown): string[] {
  const test = FORMAT_TESTS.get(format);
  const isMisformed =
    typeof value === "string" ? test && !run(test, value) : format === "int32" && (Number(value) | 0) !== value;
  return [...constraints.filter((it) => breaks(it, value)).map((it) => it.keyword), ...(isMisformed ? ["format"] : [])];
}

/**
 * When an entity's own ID fails its brand's checks, the brand is wrong. When any other value does, only that use is
 * changed, so that it does not loosen the brand everywhere.
 */
export function brandFaults({ name: brand }: BrandShape, { slot, value, owner }: Position, slots: Slots): Fault[] {
  const isOwnId = /^_?(?:id|uuid|guid)$/i.test(slot.property?.name ?? "");
  const atoms = isOwnId ? flatten([...slots.sourcesOf(slot, owner), ...slot.schemas]).atoms : [];
  const faults = atoms.flatMap((atom): Fault[] => {
    const keywords = brokenKeywords(atom, value);
    return keywords.length > 0 ? [{ cause: "brand", at: atom.at, slot, value, brand, keywords }] : [];
  });
  return faults.length > 0 ? faults : [{ cause: "brand", at: slot.at, slot, value, brand }];
}
