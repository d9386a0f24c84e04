// Makes the body and the headers of a response.
import type { Members } from "../../checks/objects-and-arrays.js";
import { own, toText } from "../../client/values.js";
import type { ContentDescription, ResponseDescription } from "../description.js";
import { isStream } from "../http/response.js";
import type { Recipe } from "../recipe.js";
import { linksFor } from "../state/links.js";
import type { Visit } from "../state/outcome.js";
import type { Store } from "../state/store.js";
import { alternativesOf } from "../values/accept.js";
import { concreteType, makeFile } from "../values/files.js";
import { makeValue } from "../values/make.js";
import { derive } from "../values/random.js";
import { rootSlot, Sketch, type Slot } from "../values/slot.js";

const STREAM_LENGTH = 3;
/** These describe the bytes that are sent, or lead elsewhere, so they are never made up. */
const NOT_MADE_UP = /^(?:content-(?:length|type|encoding|range)|transfer-encoding|connection|link|set-cookie)$/i;

export function valueFor(recipe: Recipe, wishes: Partial<Slot>, visit: Visit, store: Store): unknown {
  const { name = "", turn = 0 } = wishes;
  // The path is the seed, so that reading twice gives the same data.
  const slot = { ...rootSlot(derive(derive(derive(store.seed, visit.path), name), turn), "", turn), ...wishes };
  const link = linksFor(store, { named: visit.named });
  const make = (start: Slot): unknown =>
    makeValue(recipe, start, { ...store.schemas, givenIs: "stored", ids: new Map(), link });
  const value = make(slot);
  return value === undefined ? make({ ...slot, given: undefined, budget: 0 }) : value;
}

export function bodyFor(content: ContentDescription, given: unknown, visit: Visit, store: Store): unknown {
  const { kind, type, recipe = { kind: "unknown" } } = content;
  if (kind === "blob") return makeFile(concreteType(type, "application/octet-stream"), `${visit.name}\n`);
  const alternatives = alternativesOf(recipe, store.schemas);
  if (!isStream(content)) {
    const isMisplaced = given instanceof Sketch && given.isGuess && !alternatives.some((it) => it.kind === "object");
    return valueFor(recipe, { given: isMisplaced ? undefined : given }, visit, store);
  }
  const items = Array.from({ length: Math.max(STREAM_LENGTH, alternatives.length) }, (_, turn) => {
    const event = new Sketch(
      { ...(alternatives.length === 1 && { event: "message" }), id: turn + 1, retry: undefined },
      true,
    );
    return valueFor(recipe, { turn, given: kind === "lines" ? undefined : event }, visit, store);
  });
  return items.filter((item) => item !== undefined);
}

/** `known` has the values that are not to be made up, by names in lower case. */
export function headersFor({ headers = [] }: ResponseDescription, known: Members, visit: Visit, store: Store): Members {
  const made = headers.flatMap(({ name, recipe }) => {
    if (!recipe || NOT_MADE_UP.test(name) || !/^[\w!#$%&'*+.^`|~-]+$/.test(name)) return [];
    const value = valueFor(recipe, { name, given: own(known, name.toLowerCase()) }, visit, store);
    return value === undefined || /[^ -~]|^ | $/.test(toText(value)) ? [] : [[name.toLowerCase(), value]];
  });
  return { link: known["link"], ...Object.fromEntries(made) };
}
