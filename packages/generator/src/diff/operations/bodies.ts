import type { Body, RequestContent } from "../../model/model.js";
import { essenceOf } from "../../normalize/media-types.js";
import { type ComparisonUnit, type DiffLocation, startOf } from "../location.js";
import { pairUp } from "../pairing.js";
import type { Comparer } from "../shapes/comparer-interface.js";
import { compareFields, covers } from "./serialization.js";

export function compareBodies(
  old: Body | undefined,
  now: Body | undefined,
  unit: ComparisonUnit,
  comparer: Comparer,
): void {
  const { found } = comparer;
  const location = startOf(unit, (now ?? old)?.at ?? "", " body", ["body"]);
  if (old && !now) found.add("body-removed", location, "The body was removed");
  if (now && !old)
    found.add(
      now.required ? "body-required" : "body-added",
      location,
      `${now.required ? "A required" : "An optional"} body was added`,
    );
  if (!old || !now) return;
  if (now.required && !old.required) found.add("body-required", location, "Is now required");
  if (old.required && !now.required) found.add("body-optional", location, "Is now optional");

  const { pairs, added, removed } = pairUp(
    old.contents,
    now.contents,
    ({ type }) => type,
    ({ type }) => essenceOf(type),
  );
  const choice = { ...location, path: ["contentType"] };
  for (const [before, after] of pairs) compareContents(before, after, location, comparer);
  for (const { type } of added) found.add("request-media-added", choice, `May now be sent as ${type}`, [type]);
  for (const before of removed) {
    const wider = now.contents.find((it) => covers(essenceOf(it.type), essenceOf(before.type)));
    if (!wider) {
      for (const where of [location, choice])
        found.add("request-media-removed", where, `May no longer be sent as ${before.type}`, [before.type]);
    }
    const successor = wider ?? added.find(({ kind }) => kind === before.kind);
    if (successor?.kind === before.kind) compareContents(before, successor, location, comparer);
  }
}

function compareContents(old: RequestContent, now: RequestContent, location: DiffLocation, comparer: Comparer): void {
  comparer.compare(old.shape, now.shape, location);
  if ("fields" in old && "fields" in now) compareFields(old.fields, now.fields, old.shape, location, comparer);
  if (old.kind !== "multipart" || now.kind !== "multipart") return;
  const types = new Map(now.partTypes);
  for (const [field, type] of old.partTypes) {
    const next = types.get(field) ?? type;
    if (next !== type)
      comparer.found.add("serialization-changed", location, `The part ${field} is now ${next}, not ${type}`);
  }
}
