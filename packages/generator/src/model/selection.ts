// `--include`, `--exclude` and `--as-query`. They act on the finished model, so that they change no name and no brand.
import picomatch from "picomatch/posix.js";
import type { Findings, Place } from "../diagnostics/findings.js";
import { nearest } from "../diagnostics/suggest.js";
import { graphOf, usedBy } from "./draft.js";
import type { Model, Operation } from "./model.js";
import { reach } from "./walk.js";

export interface Selectors {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
}

function matching(selector: string, operations: readonly Operation[], findings: Findings): Operation[] {
  const kind = selector.slice(0, selector.indexOf(":"));
  const wanted = selector.slice(kind.length + 1);
  const labelsOf = ({ tags, path, id, name }: Operation): readonly string[] =>
    kind === "tag" ? tags : kind === "path" ? [path] : [id ?? name, name];
  // Braces mark path parameters, so they are not read as glob syntax.
  const glob =
    kind === "path" ? picomatch(wanted.replace(/^\/?/, "/"), { nobrace: true, noextglob: true, dot: true }) : undefined;
  const found = operations.filter((operation) =>
    labelsOf(operation).some((label) => label === wanted || glob?.(label)),
  );
  if (found.length === 0) {
    const near = nearest(wanted, new Set(operations.flatMap(labelsOf)));
    const mend = near ? `Did you mean "${kind}:${near}"?` : "Correct it, or remove it.";
    findings.warn("unmatched-filter", "#/paths", `No operation matches "${selector}".`, mend);
  }
  return found;
}

export function markQueries(model: Model, selectors: readonly string[], findings: Findings): Model {
  const chosen = new Set(selectors.flatMap((it) => matching(it, model.operations, findings)));
  return { ...model, operations: model.operations.map((it) => (chosen.has(it) ? { ...it, asQuery: true } : it)) };
}

function isWithin(place: Place, parents: ReadonlySet<Place>): boolean {
  for (let end = place.length; end > 0; end = place.lastIndexOf("/", end - 1)) {
    if (parents.has(place.slice(0, end))) return true;
  }
  return false;
}

/** Keeps the chosen operations and the types that they need, and withdraws the warnings about all others. */
export function select(model: Model, { include, exclude }: Selectors, findings: Findings): Model {
  const chosenBy = (selectors: readonly string[]): Set<Operation> =>
    new Set(selectors.flatMap((it) => matching(it, model.operations, findings)));
  const [included, excluded] = [chosenBy(include), chosenBy(exclude)];
  const operations = model.operations.filter((it) => (include.length === 0 || included.has(it)) && !excluded.has(it));
  const needed = reach(usedBy(operations, "request", "upload", "response"), graphOf(model.types));
  const types = model.types.filter(({ name }) => needed.has(name));

  const kept = new Set([...operations, ...types].map(({ at }) => at));
  const dropped = new Set([...model.operations, ...model.types].map(({ at }) => at).filter((at) => !kept.has(at)));
  // A base that a kept type has merged in is not kept itself, yet a flaw in one of its properties still counts.
  const merged = new Set(
    types.flatMap(({ shape }) => (shape.kind === "object" ? shape.properties.map(({ at }) => at) : [])),
  );
  findings.withdraw(
    ({ severity, at }) =>
      severity === "warning" && isWithin(at, dropped) && !isWithin(at, kept) && !isWithin(at, merged),
  );
  return { ...model, operations, types };
}
