import type { Model } from "../model/model.js";
import { byText } from "../model/names.js";
import type { Change } from "./change.js";
import { Differences } from "./location.js";
import { mergeDifferences } from "./merge.js";
import { compareOperations } from "./operations/index.js";
import { compareSecuritySchemesAndServers } from "./operations/servers-and-security.js";
import { byName } from "./pairing.js";
import { SEVERITIES } from "./rules.js";
import { ShapeComparer } from "./shapes/comparer.js";
import { compareTypes } from "./types.js";
import { Usage } from "./usage.js";

export type { AffectedExport, BrokenLine, Change } from "./change.js";

/** All that differs for a client, the worst first. */
export function compareModels(before: Model, after: Model): Change[] {
  const found = new Differences();
  const comparer = new ShapeComparer(before, after, found);
  compareSecuritySchemesAndServers(before, after, found);
  const roots = compareOperations(before, after, comparer);
  const payloads = compareTypes(before, after, comparer);
  const usage = new Usage(roots, payloads, [...before.operations, ...after.operations].map(byName));
  return mergeDifferences(found, usage, [after, before]).sort(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      byText(a.subject, b.subject) ||
      byText(a.code, b.code) ||
      byText(a.message, b.message),
  );
}
