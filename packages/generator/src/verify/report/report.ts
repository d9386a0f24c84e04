// What a run of `verify` found, as data that each format prints.

import { groupBy } from "../../collections/group-by.js";
import { type Diagnostic, inReadingOrder } from "../../diagnostics/diagnostic.js";
import { keysOf, type Place } from "../../diagnostics/findings.js";
import { documentKeyOf, type Locator, pointerOf } from "../../diagnostics/location.js";
import type { UnneededAction } from "../../load/overlay/unneeded-actions.js";
import type { Departure } from "../departures/departure.js";
import { routeOf } from "../judge/spec.js";
import type { Coverage } from "./coverage.js";

interface Spot {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface PlacedDeparture extends Departure, Spot {
  readonly pointer: string;
  /** The place in words, such as `Pet.tags[]`. */
  readonly subject: string;
}

/** A named schema, or an operation with the schemas that are written inside it. */
export interface SchemaAtFault extends Spot {
  readonly name: string;
  readonly departures: readonly PlacedDeparture[];
}

export interface Report {
  readonly schemas: readonly SchemaAtFault[];
  readonly coverage: Coverage;
  readonly unneeded: readonly UnneededAction[];
  /** Why the run proves nothing, such as a refused login. With any, nothing is mended. */
  readonly errors: readonly Diagnostic[];
  readonly fix: Fix | undefined;
}

export interface Fix {
  readonly file: string;
  readonly added: number;
  readonly remaining: readonly SchemaAtFault[];
  readonly next: string | undefined;
}

export function schemasAtFault(departures: readonly Departure[], sources: Locator): SchemaAtFault[] {
  const owners = departures.map(({ at }) => ownerOf(at));
  const locations = sources.locateAll([...departures, ...owners].map(({ at }) => at));
  const spotAt = (index: number): Spot => {
    const { file = "", line = 0, column = 0 } = locations[index] ?? {};
    return { file, line, column };
  };
  const placed = departures.map((departure, index) => {
    const owner = { ...ownerOf(departure.at), ...spotAt(departures.length + index) };
    // In a path item's own file, an operation has only its method for a name.
    const operation = departure.operations.find(({ method }) => method.toLowerCase() === owner.name);
    if (operation) owner.name = routeOf(operation);
    const subject = owner.name + wordsFor(keysOf(departure.at).slice(keysOf(owner.at).length));
    return { owner, departure: { ...departure, ...spotAt(index), pointer: pointerOf(departure.at), subject } };
  });
  return [...groupBy(placed, ({ owner }) => [owner.at]).values()]
    .flatMap((group) => {
      const inside = group.map(({ departure }) => departure).sort(inReadingOrder);
      return group
        .slice(0, 1)
        .map(({ owner: { name, file, line, column } }) => ({ name, file, line, column, departures: inside }));
    })
    .sort(inReadingOrder);
}

export function departuresIn(schemas: readonly SchemaAtFault[]): PlacedDeparture[] {
  return schemas.flatMap(({ departures }) => departures);
}

/** How many departures `--nullable-optionals` would allow, if that is more than half, and more than one. */
export function nullableOptionalsIn({ schemas }: Report): number {
  const all = departuresIn(schemas);
  const explained = all.filter(({ isNullableOptional }) => isNullableOptional).length;
  return explained > 1 && explained * 2 > all.length ? explained : 0;
}

const SCHEMA_KEYWORD = /^(?:properties|items|allOf|anyOf|oneOf|additionalProperties|schema|content|responses|headers)$/;

function ownerOf(at: Place): { readonly at: Place; readonly name: string } {
  const keys = keysOf(at);
  const [section, path = "", method = ""] = keys;
  const upTo = (length: number): Place =>
    at.slice(0, at.indexOf("#")) +
    at
      .slice(at.indexOf("#"))
      .split("/", length + 1)
      .join("/");
  if (section === "paths" || section === "x-ms-paths") return { at: upTo(3), name: `${method.toUpperCase()} ${path}` };
  const isShared = section === "responses" && documentKeyOf(at) === "";
  const keyword = keys.findIndex((key) => SCHEMA_KEYWORD.test(key));
  // In a file of its own, a schema may stand anywhere.
  const length =
    section === "components" ? 3 : section === "definitions" || isShared ? 2 : keyword < 0 ? keys.length : keyword;
  return { at: upTo(length), name: keys[length - 1] ?? documentKeyOf(at).replace(/.*\/|\.\w+$/g, "") };
}

function wordsFor(keys: readonly string[]): string {
  const [key, next = "", ...rest] = keys;
  if (key === undefined) return "";
  if (key === "properties") return `.${next}${wordsFor(rest)}`;
  if (key === "responses") return `${next && ` ${next}`}${wordsFor(rest)}`;
  if (key === "headers") return ` header ${next}${wordsFor(rest)}`;
  if (key === "content") return ` body${wordsFor(rest[0] === "schema" ? rest.slice(1) : rest)}`;
  if (key === "prefixItems") return `[${next}]${wordsFor(rest)}`;
  return (key === "items" ? "[]" : key === "additionalProperties" ? ".*" : "") + wordsFor(keys.slice(1));
}
