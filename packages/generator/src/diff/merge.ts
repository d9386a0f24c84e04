// Turns differences into changes: one for each edit to the spec, however often the model repeats it.
import { groupBy } from "../collections/group-by.js";
import type { Place } from "../diagnostics/findings.js";
import type { Model, NamedShape } from "../model/model.js";
import type { AffectedExport, Change } from "./change.js";
import type { Difference, Differences, DiffLocation } from "./location.js";
import { type Direction, isDirected, verdictOf } from "./rules.js";
import { listOf } from "./shapes/fingerprint.js";
import type { Usage } from "./usage.js";

/** Differences that are reported as one change. The first supplies the code and the message. */
type Group = readonly Difference[];

/**
 * Restates a location from the nearest unit that has a name. If an unnamed unit has several users, `via` says which to
 * follow.
 */
function fromNamedUnit(location: DiffLocation, via?: DiffLocation): DiffLocation {
  let result = location;
  for (let user = via ?? location.unit.users[0]; result.unit.kind === "inner" && user; user = result.unit.users[0]) {
    result = { ...result, unit: user.unit, path: [...user.path, ...result.path], trail: user.trail + result.trail };
  }
  return result;
}

function affectedExportsOf({ location, values }: Difference): AffectedExport[] {
  const locations =
    location.unit.kind === "inner"
      ? [...location.unit.users.map((user) => fromNamedUnit(location, user)), location]
      : [location];
  return locations
    .filter(({ unit }) => unit.name !== "")
    .map(({ unit, path }) => ({ name: unit.name, path, ...(values.length > 0 && { values }) }));
}

const subjectOf = ({ unit, trail }: DiffLocation): string => unit.label + trail;

/**
 * When several properties changed from one type to the same other type, this lists the rest of them for the message.
 */
function otherSubjectsNote(group: Group, subject: string): string {
  if (group.some(({ location }) => location.unit.kind !== "inner")) return "";
  const others = new Set(
    group.flatMap(({ location }) => location.unit.users.map((user) => subjectOf(fromNamedUnit(location, user)))),
  );
  return others.delete(subject) && others.size > 0 ? `; also at ${listOf([...others].sort())}` : "";
}

function groupsOf({ all, coveredByUnion }: Differences): Group[] {
  const reportedAs = (it: Difference): Difference =>
    (it.code.includes("enum-") && coveredByUnion.get(it.location.at)) || it;
  const ordered = [...all.filter((it) => reportedAs(it) === it), ...all.filter((it) => reportedAs(it) !== it)];
  const groups = groupBy(ordered, (difference) => {
    const { code, message, location } = reportedAs(difference);
    return [[code, message, location.at, location.below].join("\0")];
  });
  return [...groups.values()];
}

function directionsNote(directions: ReadonlySet<Direction>): string {
  const ways = [directions.has("request") && "requests", directions.has("response") && "responses"].filter(Boolean);
  if (directions.has("payload") && !directions.has("response")) ways.push("a possible webhook payload");
  return ways.length > 0 ? ` (in ${ways.join(" and ")})` : " (not sent or received)";
}

export function mergeDifferences(found: Differences, usage: Usage, models: readonly Model[]): Change[] {
  const schemas = new Map<Place, NamedShape>();
  for (const { types } of models) for (const type of types) if (!type.inputOf) schemas.set(type.at, type);
  const declarerOf = (place: Place): NamedShape | undefined => {
    for (let end = place.length; end > 0; end = place.lastIndexOf("/", end - 1)) {
      const type = schemas.get(place.slice(0, end));
      if (type) return type;
    }
    return undefined;
  };

  const changeOf = (group: Group, subject: string): Change => {
    const { code, message } = group[0] as Difference;
    const units = [...new Set(group.map(({ location }) => location.unit))];
    const directions = usage.directionsOf(units);
    const touched = new Map(group.flatMap(affectedExportsOf).map((it) => [[it.name, ...it.path].join("\0"), it]));
    const isShared = isDirected(code) && units.some(({ kind }) => kind !== "operation");
    return {
      ...verdictOf(code, directions),
      code,
      subject,
      message: `${message}${isShared ? directionsNote(directions) : ""}${otherSubjectsNote(group, subject)}.`,
      operations: usage.operationsOf(units),
      touched: [...touched.values()],
    };
  };

  return groupsOf(found).flatMap((group) => {
    const locations = group
      .filter(({ code }) => code === group[0]?.code)
      .map(({ location }) => fromNamedUnit(location));
    const first = locations[0] as DiffLocation;
    const declarer = declarerOf(first.at);
    const own = locations.find(({ unit }) => unit.kind === "type" && unit.label === declarer?.name);
    if (own || new Set(locations.map(({ unit }) => unit.label)).size === 1)
      return changeOf(group, subjectOf(own ?? first));
    // A shared parameter or response, which has no name in the client.
    if (locations.every(({ unit }) => unit.kind === "operation"))
      return changeOf(group, first.trail.trim() || subjectOf(first));
    // A parent with a discriminator is modelled as the union of its subtypes, so a change to its properties shows only
    // in them.
    const subtype = locations.find(({ unit }) => unit.kind === "type") ?? first;
    if (!declarer) return changeOf(group, subjectOf(subtype));
    if (declarer.shape.kind === "tagged") return changeOf(group, declarer.name + subtype.trail);
    // The schema that declares the property did not change, so each type that inherits it is reported separately.
    const apart = groupBy(group, ({ location }) => [subjectOf(fromNamedUnit(location))]);
    return [...apart].map(([subject, part]) => changeOf(part, subject));
  });
}
