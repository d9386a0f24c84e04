// Finds the returned values that a spec shows to belong in some argument. Equal names alone never make a flow.
import { type Place, placesOf } from "./places.js";
import { type Json, keysOfPointer, objectOf } from "./spec.js";

/** Where a flow has several kinds of evidence, it is counted under the first. */
export const EVIDENCE = ["route", "link", "schema", "example", "description"] as const;
export type Evidence = (typeof EVIDENCE)[number];

export interface Flow {
  readonly from: Place;
  readonly to: Place;
  readonly evidence: Evidence;
  readonly isForeignKey: boolean;
}

const BARE_ID = /^_?(?:id|uuid|guid|uid|sid)s?$/i;
const ID_SUFFIX = /(?:[-_.](?:id|uuid|guid|uid|sid)|Id|ID|Uuid|UUID|Guid|GUID|Uid|Sid)s?$/;
/** "The ID of the X" and "The X ID", where X has at most three words and ends the phrase. */
const TARGET_PHRASES = [
  /\b(?:id|uuid|guid|identifier) (?:of|for) (?:the |an? )((?:[a-z]+ ){0,2}?[a-z]+)(?= (?:to|that|which|who|whose|for|you)\b|[.,]|$)/,
  /^(?:the |an? )?(?:unique )?((?:[a-z]+ ){0,2}?[a-z]+)(?:'s)? (?:unique )?(?:id|uuid|guid|identifier)\.?$/,
];
/** Says that a value is an ID, but not of what. */
const NO_TARGET = /^(?:the|an?|unique|internal|external|resource|object|entity|item|record|parent|generic)?$/i;

const isId = (name: string): boolean => BARE_ID.test(name) || ID_SUFFIX.test(name);
const squash = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, "");

/** The path before a path parameter, where a fixed segment comes just before it. */
function collectionOf({ keys, name, operation }: Place): string | undefined {
  const end = operation.url.indexOf(`/{${name}}`);
  return keys[0] === "path" && end > 0 && operation.url[end - 1] !== "}" ? operation.url.slice(0, end) : undefined;
}

/** What an argument is called: by its own name, or by its collection's if that is only `id`. */
export function titleOf(input: Place): string {
  if (!BARE_ID.test(input.name)) return squash(input.name).replace(/s$/, "");
  return `/${squash(collectionOf(input)?.split("/").at(-1) ?? input.operation.url)}`;
}

/** A bare `id` in a body or a query may be any entity's, so it cannot show that another ID is wrong. */
export function isAnonymous(input: Place): boolean {
  return BARE_ID.test(input.name) && collectionOf(input) === undefined;
}

/** What a place says about the ID that it holds. Two places with one mark hold the same ID. */
function marksOf({ name, ref, examples, description }: Place): [Evidence, string][] {
  const marks: [Evidence, string][] = [];
  const schema = String(ref).split("/").at(-1) ?? "";
  if (ID_SUFFIX.test(schema) && !NO_TARGET.test(squash(schema.replace(ID_SUFFIX, "")))) marks.push(["schema", schema]);
  for (const example of examples.filter((value) => typeof value !== "object").map(String)) {
    const isPlaceholder = new Set(example).size < 4 || /^0?1234|^3fa85f64|^123e4567/.test(example);
    // Under a name that is not an ID's, only a long value is unlikely to be equal by chance.
    if (example.length >= (isId(name) ? 5 : 16) && /\d/.test(example) && !isPlaceholder)
      marks.push(["example", example]);
  }
  const text = typeof description === "string" ? description.replace(/<[^>]*>|[`*]/g, "").trim() : "";
  const target = TARGET_PHRASES.map((phrase) => phrase.exec(text.toLowerCase())?.[1]).find(Boolean);
  if (target && !NO_TARGET.test(target) && (isId(name) || squash(name).endsWith(squash(target)))) {
    marks.push(["description", target]);
  }
  return marks;
}

/** What listing or creating returns, to the parameter that selects from that collection. */
function byRoute(to: Place, outputsByUrl: ReadonlyMap<string, Place[]>): Place[] {
  const outputs = outputsByUrl.get(collectionOf(to) ?? "none") ?? [];
  return ["get", "post"].flatMap((method) => {
    const near = outputs.filter(({ operation, keys }) => operation.method === method && keys.length <= 2);
    const fitting = near.filter(({ name }) => BARE_ID.test(name) || squash(name) === squash(to.name));
    const outermost = fitting.filter(({ keys }) => fitting.every((other) => other.keys.length >= keys.length));
    // A nested `id` is the item's only if the object around it has no ID itself, and so is an envelope.
    const isEnveloped = !near.some(({ keys, name }) => keys.length === 1 && isId(name));
    return outermost.length === 1 && (outermost[0]?.keys.length === 1 || isEnveloped) ? outermost : [];
  });
}

function isLinked(from: Place, to: Place): boolean {
  return from.operation.links.some(({ operationId, parameters }) => {
    const source = objectOf(parameters)[to.name];
    if (operationId !== to.operation.id || !String(source).startsWith("$response.body#")) return false;
    const keys = keysOfPointer(String(source)).filter((key) => !/^\d+$/.test(key));
    return keys.join("/") === from.keys.join("/");
  });
}

/** An object's own ID is its bare one, or else its first. Its other IDs are foreign keys. */
function isOwnId({ name, siblings }: Place): boolean {
  return BARE_ID.test(name) || name === (siblings.find((key) => BARE_ID.test(key)) ?? siblings.find(isId));
}

function groupBy(places: readonly Place[], keysOf: (place: Place) => string[]): Map<string, Place[]> {
  const groups = new Map<string, Place[]>();
  for (const place of places) for (const key of keysOf(place)) groups.get(key)?.push(place) ?? groups.set(key, [place]);
  return groups;
}

export function flowsOf(spec: Json): Flow[] {
  const places = placesOf(spec);
  const inputs = places.inputs.filter(({ name }) => isId(name));
  const outputsByUrl = groupBy(places.outputs, ({ operation }) => [operation.url.replace(/\/$/, "")]);
  const linking = places.outputs.filter(({ operation }) => operation.links.length > 0);
  const labelsOf = (place: Place): string[] => marksOf(place).map((mark) => mark.join(" "));
  const distinct = [...new Map(places.outputs.toReversed().map((place) => [place.node, place])).values()];
  const [outputsByMark, inputsByMark] = [groupBy(distinct, labelsOf), groupBy(inputs, labelsOf)];
  /** An example or a schema that a spec uses for all its IDs shows nothing. */
  const isOverused = (evidence: Evidence, label: string): boolean =>
    evidence !== "description" &&
    (new Set(inputsByMark.get(label)?.filter(collectionOf).map(titleOf)).size > 1 ||
      new Set(inputsByMark.get(label)?.map(titleOf)).size > 3);

  const flows: Flow[] = [];
  const seen = new Map<unknown, Set<string>>();
  const add = (evidence: Evidence, sources: readonly Place[], to: Place): void => {
    for (const from of sources) {
      const titles = seen.get(from.node) ?? new Set();
      if (from.type !== to.type || titles.has(titleOf(to))) continue;
      seen.set(from.node, titles.add(titleOf(to)));
      flows.push({ from, to, evidence, isForeignKey: evidence !== "route" && !isOwnId(from) });
    }
  };
  for (const to of inputs) add("route", byRoute(to, outputsByUrl), to);
  for (const to of inputs) {
    const linked = linking.filter((from) => isLinked(from, to));
    add("link", linked, to);
    for (const [evidence, value] of marksOf(to)) {
      const label = `${evidence} ${value}`;
      if (!isOverused(evidence, label)) add(evidence, outputsByMark.get(label) ?? [], to);
    }
  }
  return flows;
}
