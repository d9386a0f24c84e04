import type { Operation, Parameter } from "../../model/model.js";
import type { Serialization } from "../../normalize/api.js";
import { type ComparisonUnit, type DiffLocation, startOf } from "../location.js";
import { byName, pairUp } from "../pairing.js";
import type { Comparer } from "../shapes/comparer-interface.js";
import { jsonTypeOf, unwrapShape } from "../shapes/unwrap.js";
import { compareFields, serializationOf } from "./serialization.js";

const GROUPS = { path: "path", query: "query", header: "headers", cookie: "cookies" } as const;

function pathOf({ in: parameterIn, name }: Parameter): string[] {
  return parameterIn === "querystring" ? [parameterIn] : [GROUPS[parameterIn], name];
}

/** A shared header is optional in the arguments, but the server still requires it. */
function isRequired({ required, isShared }: Parameter): boolean {
  return required || isShared === true;
}

export function compareParameters(old: Operation, now: Operation, unit: ComparisonUnit, comparer: Comparer): void {
  const { found } = comparer;
  const slots = [old, now].map(({ url }) => [...url.matchAll(/\{\+?([^{}]*?)\+?\}/g)].map((match) => match[1]));
  const keepsSlots = slots[0]?.length === slots[1]?.length;
  const onWire = ({ in: parameterIn, name }: Parameter, side: 0 | 1): string => {
    const slot = parameterIn === "path" && keepsSlots ? (slots[side]?.indexOf(name) ?? -1) : -1;
    if (slot >= 0) return `slot ${slot}`;
    return parameterIn === "querystring"
      ? parameterIn
      : `${parameterIn} ${parameterIn === "header" ? name.toLowerCase() : name}`;
  };
  const locationOf = (it: Parameter, at = it.at): DiffLocation => ({
    ...startOf(unit, at, ` ${pathOf(it).join(".")}`, pathOf(it)),
    below: it.name,
  });

  const { pairs, added, removed } = pairUp(old.parameters, now.parameters, onWire, byName);
  for (const it of removed) found.add("parameter-removed", locationOf(it), "The parameter was removed");
  for (const it of added) {
    if (isRequired(it)) found.add("required-parameter-added", locationOf(it), "A required parameter was added");
    else found.add("parameter-added", locationOf(it), "An optional parameter was added");
  }
  for (const [before, after] of pairs) {
    const location = locationOf(before, after.at);
    if (before.in !== after.in) found.add("parameter-moved", location, `Moved to ${pathOf(after).join(".")}`);
    else {
      if (pathOf(before).join() !== pathOf(after).join())
        found.add("parameter-renamed", location, `Is now called ${after.name}`);
      compareWriting(before, after, location, comparer);
    }
    if (isRequired(after) && !isRequired(before)) found.add("parameter-required", location, "Is now required");
    if (isRequired(before) && !isRequired(after)) found.add("parameter-optional", location, "Is now optional");
    found.docs(before.doc, after.doc, location);
    comparer.compare(before.shape, after.shape, location);
  }
}

function compareWriting(old: Parameter, now: Parameter, location: DiffLocation, comparer: Comparer): void {
  if (old.encoding.kind === "form" && now.encoding.kind === "form") {
    compareFields(old.encoding.fields, now.encoding.fields, old.shape, location, comparer);
    return;
  }
  const jsonType = jsonTypeOf(unwrapShape(old.shape, comparer.before).baseShape);
  const textOf = (kind: string, serialization: Serialization): string =>
    kind === "style" ? serializationOf(serialization, jsonType) : kind;
  const [before, after] = [textOf(old.encoding.kind, old.serialization), textOf(now.encoding.kind, now.serialization)];
  if (before !== after)
    comparer.found.add("serialization-changed", location, `Is now written as ${after}, not as ${before}`);
}
