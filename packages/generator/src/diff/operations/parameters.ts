import type { Operation, Parameter } from "../../model/model.js";
import type { Serialization } from "../../normalize/api.js";
import { byName, pairUp } from "../pairing.js";
import type { ShapeComparer } from "../shapes/comparer.js";
import { familyOf, peel } from "../shapes/layers.js";
import { type Site, startOf, type Unit } from "../site.js";
import { compareFields, writingOf } from "./serialization.js";

const GROUPS = { path: "path", query: "query", header: "headers", cookie: "cookies" } as const;

function pathOf({ in: location, name }: Parameter): string[] {
  return location === "querystring" ? [location] : [GROUPS[location], name];
}

export function compareParameters(old: Operation, now: Operation, unit: Unit, comparer: ShapeComparer): void {
  const { found } = comparer;
  const slots = [old, now].map(({ url }) => [...url.matchAll(/\{\+?([^{}]*?)\+?\}/g)].map((match) => match[1]));
  const keepsSlots = slots[0]?.length === slots[1]?.length;
  const onWire = ({ in: location, name }: Parameter, side: 0 | 1): string => {
    const slot = location === "path" && keepsSlots ? (slots[side]?.indexOf(name) ?? -1) : -1;
    if (slot >= 0) return `slot ${slot}`;
    return location === "querystring" ? location : `${location} ${location === "header" ? name.toLowerCase() : name}`;
  };
  const siteOf = (it: Parameter, at = it.at): Site => ({
    ...startOf(unit, at, ` ${pathOf(it).join(".")}`, pathOf(it)),
    below: it.name,
  });

  const { pairs, added, removed } = pairUp(old.parameters, now.parameters, onWire, byName);
  for (const it of removed) found.add("parameter-removed", siteOf(it), "The parameter was removed");
  for (const it of added) {
    if (it.required) found.add("required-parameter-added", siteOf(it), "A required parameter was added");
    else found.add("parameter-added", siteOf(it), "An optional parameter was added");
  }
  for (const [before, after] of pairs) {
    const site = siteOf(before, after.at);
    if (before.in !== after.in) found.add("parameter-moved", site, `Moved to ${pathOf(after).join(".")}`);
    else {
      if (pathOf(before).join() !== pathOf(after).join())
        found.add("parameter-renamed", site, `Is now called ${after.name}`);
      compareWriting(before, after, site, comparer);
    }
    if (after.required && !before.required) found.add("parameter-required", site, "Is now required");
    if (before.required && !after.required) found.add("parameter-optional", site, "Is now optional");
    found.docs(before.doc, after.doc, site);
    comparer.compare(before.shape, after.shape, site);
  }
}

function compareWriting(old: Parameter, now: Parameter, site: Site, comparer: ShapeComparer): void {
  if (old.encoding.kind === "form" && now.encoding.kind === "form") {
    compareFields(old.encoding.fields, now.encoding.fields, old.shape, site, comparer);
    return;
  }
  const family = familyOf(peel(old.shape, comparer.before).core);
  const textOf = (kind: string, serialization: Serialization): string =>
    kind === "style" ? writingOf(serialization, family) : kind;
  const [before, after] = [textOf(old.encoding.kind, old.serialization), textOf(now.encoding.kind, now.serialization)];
  if (before !== after)
    comparer.found.add("serialization-changed", site, `Is now written as ${after}, not as ${before}`);
}
