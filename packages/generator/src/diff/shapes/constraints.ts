// Checks that types cannot say. A server applies them to requests; the client, only to brands.
import type { Constraint } from "../../normalize/schema.js";
import { pairUp } from "../pairing.js";
import type { Differences, Site } from "../site.js";
import { canonical } from "./fingerprint.js";

type Way = "tightened" | "loosened" | "changed";

export function tellCheck(way: Way, message: string, site: Site, branded: boolean, found: Differences): void {
  found.add(`${branded ? "brand-check" : "constraint"}-${way}`, site, message);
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
  site: Site,
  branded: boolean,
  found: Differences,
): void {
  if (before.length + after.length === 0) return;
  const { pairs, added, removed } = pairUp(before.filter(saysSomething), after.filter(saysSomething), textOf, sideOf);
  for (const [old, now] of pairs) {
    if (textOf(old) !== textOf(now))
      tellCheck(wayOf(old, now), `${textOf(old)} became ${textOf(now)}`, site, branded, found);
  }
  for (const it of added) tellCheck("tightened", `Gained ${textOf(it)}`, site, branded, found);
  for (const it of removed) tellCheck("loosened", `Lost ${textOf(it)}`, site, branded, found);
}
