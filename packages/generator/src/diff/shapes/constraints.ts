// Compares constraints that types cannot express. A server applies them to requests, while the client checks them only
// on brands.
import type { Constraint } from "../../normalize/schema.js";
import type { Differences, DiffLocation } from "../location.js";
import { pairUp } from "../pairing.js";
import { canonical } from "./fingerprint.js";

type Way = "tightened" | "loosened" | "changed";

export function reportConstraintChange(
  way: Way,
  message: string,
  location: DiffLocation,
  branded: boolean,
  found: Differences,
): void {
  found.add(`${branded ? "brand-check" : "constraint"}-${way}`, location, message);
}

const isLower = ({ keyword }: Constraint): boolean => /^min|Minimum$/.test(keyword);
const isExclusive = ({ keyword }: Constraint): boolean => keyword.startsWith("exclusive");
const sideOf = ({ keyword }: Constraint): string => keyword.replace("exclusiveM", "m");
const textOf = ({ keyword, value }: Constraint): string =>
  value === true ? keyword : `${keyword} ${canonical(value)}`;
const saysSomething = ({ keyword, value }: Constraint): boolean => value !== 0 || !/^min[A-Z]/.test(keyword);

function wayOf(old: Constraint, now: Constraint): Way {
  if (typeof old.value !== "number" || typeof now.value !== "number") return "changed";
  if (old.keyword === "multipleOf") {
    if (Number.isInteger(now.value / old.value)) return "tightened";
    return Number.isInteger(old.value / now.value) ? "loosened" : "changed";
  }
  const tighter = old.value === now.value ? isExclusive(now) : now.value > old.value === isLower(now);
  return tighter ? "tightened" : "loosened";
}

export function compareConstraints(
  before: readonly Constraint[],
  after: readonly Constraint[],
  location: DiffLocation,
  branded: boolean,
  found: Differences,
): void {
  if (before.length + after.length === 0) return;
  const { pairs, added, removed } = pairUp(before.filter(saysSomething), after.filter(saysSomething), textOf, sideOf);
  for (const [old, now] of pairs) {
    if (textOf(old) !== textOf(now))
      reportConstraintChange(wayOf(old, now), `${textOf(old)} became ${textOf(now)}`, location, branded, found);
  }
  for (const it of added) reportConstraintChange("tightened", `Gained ${textOf(it)}`, location, branded, found);
  for (const it of removed) reportConstraintChange("loosened", `Lost ${textOf(it)}`, location, branded, found);
}
