import type { Model, Operation } from "../../model/model.js";
import { type ComparisonUnit, startOf, unitOf } from "../location.js";
import { byName, pairUp } from "../pairing.js";
import type { Direction } from "../rules.js";
import type { Comparer } from "../shapes/comparer-interface.js";
import { compareBodies } from "./bodies.js";
import { compareParameters } from "./parameters.js";
import { compareResponses } from "./responses.js";
import { compareSecurity, compareServers } from "./servers-and-security.js";

const routeOf = ({ method, path }: Operation): string => `${method.toUpperCase()} ${path}`;
/** The key that pairs operations. It leaves out the names of path parameters, because the server never sees them. */
const routeKeyOf = ({ method, url }: Operation): string => `${method} ${url.replace(/\{[^{}]*\}/g, "{}")}`;

function unitFor(operation: Operation, name: string, direction?: Direction): ComparisonUnit {
  const label = operation.name;
  return unitOf({ kind: "operation", name, label, operation: label, ...(direction && { direction }) });
}

/** Gives the units that requests and responses start from. */
export function compareOperations(before: Model, after: Model, comparer: Comparer): ComparisonUnit[] {
  const { found } = comparer;
  const { pairs, added, removed } = pairUp(before.operations, after.operations, routeOf, routeKeyOf, byName);
  for (const it of added) found.add("operation-added", startOf(unitFor(it, ""), it.at), `${routeOf(it)} was added`);
  for (const it of removed) {
    for (const name of [it.name, it.argsName, it.resultName])
      found.add("operation-removed", startOf(unitFor(it, name), it.at), `${routeOf(it)} was removed`);
  }
  return pairs.flatMap(([old, now]) => {
    const location = startOf(unitFor(old, old.name), now.at);
    const [request, response] = [unitFor(old, old.argsName, "request"), unitFor(old, old.resultName, "response")];
    if (old.name !== now.name) {
      for (const unit of [location.unit, request, response])
        found.add("operation-renamed", startOf(unit, now.at), `Is now called ${now.name}`);
    }
    if (routeKeyOf(old) !== routeKeyOf(now))
      found.add("operation-moved", location, `Moved from ${routeOf(old)} to ${routeOf(now)}`);
    found.docs(old.doc, now.doc, location);
    compareParameters(old, now, request, comparer);
    compareBodies(old.body, now.body, request, comparer);
    compareResponses(old.responses, now.responses, response, comparer);
    // The location has no place in the spec, so that the same change to many operations is merged into one report.
    compareSecurity(old.security, now.security, startOf(location.unit, "", " security"), found);
    if (old.server || now.server)
      compareServers(
        old.server ?? before.server,
        now.server ?? after.server,
        startOf(location.unit, "", " server"),
        found,
      );
    return [request, response];
  });
}
