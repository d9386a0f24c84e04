// Turns differences into changes: one for each edit to the spec, however often the model repeats it.
import type { Place } from "../diagnostics/findings.js";
import type { Model, NamedShape } from "../model/model.js";
import { append } from "../model/walk.js";
import type { Change, Touched } from "./change.js";
import { type Direction, isDirected, verdictOf } from "./rules.js";
import { listOf } from "./shapes/fingerprint.js";
import type { Difference, Differences, Site } from "./site.js";
import type { Usage } from "./usage.js";

/** Never empty. The first tells the change. */
type Group = readonly Difference[];

/** The same spot, seen from the nearest unit with a name. `via` picks among the users of a nameless one. */
function anchored(site: Site, via?: Site): Site {
  let result = site;
  for (let user = via ?? site.unit.users[0]; result.unit.kind === "inner" && user; user = result.unit.users[0]) {
    result = { ...result, unit: user.unit, path: [...user.path, ...result.path], trail: user.trail + result.trail };
  }
  return result;
}

function touchedBy({ site, values }: Difference): Touched[] {
  const sites = site.unit.kind === "inner" ? [...site.unit.users.map((user) => anchored(site, user)), site] : [site];
  return sites
    .filter(({ unit }) => unit.name !== "")
    .map(({ unit, path }) => ({ name: unit.name, path, ...(values.length > 0 && { values }) }));
}

const subjectOf = ({ unit, trail }: Site): string => unit.label + trail;

/** Several places may have gone from one type to the same other type. */
function elsewhere(group: Group, subject: string): string {
  if (group.some(({ site }) => site.unit.kind !== "inner")) return "";
  const others = new Set(group.flatMap(({ site }) => site.unit.users.map((user) => subjectOf(anchored(site, user)))));
  return others.delete(subject) && others.size > 0 ? `; also at ${listOf([...others].sort())}` : "";
}

function groupsOf({ all, retold }: Differences): Group[] {
  const groups = new Map<string, Difference[]>();
  const teller = (it: Difference): Difference => (it.code.includes("enum-") && retold.get(it.site.at)) || it;
  for (const difference of [...all.filter((it) => teller(it) === it), ...all.filter((it) => teller(it) !== it)]) {
    const { code, message, site } = teller(difference);
    append(groups, [code, message, site.at, site.below].join("\0"), difference);
  }
  return [...groups.values()];
}

function travels(directions: ReadonlySet<Direction>): string {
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
    const units = [...new Set(group.map(({ site }) => site.unit))];
    const directions = usage.directionsOf(units);
    const touched = new Map(group.flatMap(touchedBy).map((it) => [[it.name, ...it.path].join("\0"), it]));
    const isShared = isDirected(code) && units.some(({ kind }) => kind !== "operation");
    return {
      ...verdictOf(code, directions),
      code,
      subject,
      message: `${message}${isShared ? travels(directions) : ""}${elsewhere(group, subject)}.`,
      operations: usage.operationsOf(units),
      touched: [...touched.values()],
    };
  };

  return groupsOf(found).flatMap((group) => {
    const sites = group.filter(({ code }) => code === group[0]?.code).map(({ site }) => anchored(site));
    const first = sites[0] as Site;
    const declarer = declarerOf(first.at);
    const own = sites.find(({ unit }) => unit.kind === "type" && unit.label === declarer?.name);
    if (own || new Set(sites.map(({ unit }) => unit.label)).size === 1) return changeOf(group, subjectOf(own ?? first));
    // A shared parameter or response, which has no name in the client.
    if (sites.every(({ unit }) => unit.kind === "operation"))
      return changeOf(group, first.trail.trim() || subjectOf(first));
    // A parent with a discriminator is the union of its heirs, and has no properties of its own to differ in.
    const heir = sites.find(({ unit }) => unit.kind === "type") ?? first;
    if (!declarer) return changeOf(group, subjectOf(heir));
    if (declarer.shape.kind === "tagged") return changeOf(group, declarer.name + heir.trail);
    // The schema that declares it did not change, so each of these changed by itself.
    const apart = new Map<string, Difference[]>();
    for (const difference of group) append(apart, subjectOf(anchored(difference.site)), difference);
    return [...apart].map(([subject, part]) => changeOf(part, subject));
  });
}
