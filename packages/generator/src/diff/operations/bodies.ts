import type { Body, RequestContent } from "../../model/model.js";
import { pairUp } from "../pairing.js";
import type { ShapeComparer } from "../shapes/comparer.js";
import { type Site, startOf, type Unit } from "../site.js";
import { compareFields, covers, essenceOf } from "./serialization.js";

export function compareBodies(old: Body | undefined, now: Body | undefined, unit: Unit, comparer: ShapeComparer): void {
  const { found } = comparer;
  const site = startOf(unit, (now ?? old)?.at ?? "", " body", ["body"]);
  if (old && !now) found.add("body-removed", site, "The body was removed");
  if (now && !old)
    found.add(
      now.required ? "body-required" : "body-added",
      site,
      `${now.required ? "A required" : "An optional"} body was added`,
    );
  if (!old || !now) return;
  if (now.required && !old.required) found.add("body-required", site, "Is now required");
  if (old.required && !now.required) found.add("body-optional", site, "Is now optional");

  const { pairs, added, removed } = pairUp(old.contents, now.contents, ({ type }) => type, essenceOf);
  const choice = { ...site, path: ["contentType"] };
  for (const [before, after] of pairs) compareContents(before, after, site, comparer);
  for (const { type } of added) found.add("request-media-added", choice, `May now be sent as ${type}`, [type]);
  for (const before of removed) {
    const wider = now.contents.find((it) => covers(essenceOf(it), essenceOf(before)));
    if (!wider) {
      for (const where of [site, choice])
        found.add("request-media-removed", where, `May no longer be sent as ${before.type}`, [before.type]);
    }
    const successor = wider ?? added.find(({ kind }) => kind === before.kind);
    if (successor?.kind === before.kind) compareContents(before, successor, site, comparer);
  }
}

function compareContents(old: RequestContent, now: RequestContent, site: Site, comparer: ShapeComparer): void {
  comparer.compare(old.shape, now.shape, site);
  if ("fields" in old && "fields" in now) compareFields(old.fields, now.fields, old.shape, site, comparer);
  if (old.kind !== "multipart" || now.kind !== "multipart") return;
  const types = new Map(now.partTypes);
  for (const [field, type] of old.partTypes) {
    const next = types.get(field) ?? type;
    if (next !== type)
      comparer.found.add("serialization-changed", site, `The part ${field} is now ${next}, not ${type}`);
  }
}
