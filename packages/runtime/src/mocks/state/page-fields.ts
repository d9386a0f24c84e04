// Fills in the fields with which a response describes its page.
import type { Path } from "../../pages/pager.js";
import type { PageField } from "../description.js";
import type { Recipe } from "../recipe.js";
import { alternativesOf, fitOf, MISFIT } from "../values/accept.js";
import { makeValue } from "../values/make.js";
import { derive } from "../values/random.js";
import { membersOf, rootSlot } from "../values/slot.js";
import { propertiesAt } from "./changes.js";
import type { Visit } from "./outcome.js";
import { type Page, positionAt, urlAt } from "./pages.js";
import type { Store } from "./store.js";

export function recipesAt(path: Path, { operation }: Visit, { schemas }: Store): Recipe[] {
  const root = operation.responses[0]?.contents?.[0]?.recipe ?? { kind: "unknown" };
  if (path.length === 0) return [root];
  return propertiesAt(root, path.slice(0, -1), schemas).flatMap(([name, it]) =>
    name === path[path.length - 1] ? [it] : [],
  );
}

/** What stands for "no more" in a field: `null`, nothing, or else an empty text or 0. */
function nothingFor(place: Path, visit: Visit, store: Store): unknown {
  const [recipe] = recipesAt(place, visit, store);
  const holders = recipesAt(place.slice(0, -1), visit, store).flatMap((it) => alternativesOf(it, store.schemas));
  const isRequired = holders.some(
    (it) => it.kind === "object" && it.required?.includes(place[place.length - 1] as string),
  );
  const empties = isRequired ? [null, "", 0, -1, false, { href: "" }] : [null];
  return empties.find((empty) => recipe && fitOf(recipe, empty, store.schemas) !== MISFIT);
}

function factsOf(page: Page, visit: Visit): Record<PageField, unknown> {
  const { rows, total, size, start, hasMore, next } = page;
  const { style, first = 0 } = page.position;
  const totalPages = Math.ceil(total / size);
  const previous = start > 0 ? positionAt(Math.max(0, start - size), page) : undefined;
  return {
    total,
    totalPages,
    page: Math.floor(start / size) + (style === "page" ? first : 1),
    offset: start + (style === "offset" ? first : 0),
    size,
    length: rows.length,
    hasMore,
    hasPrevious: start > 0,
    isFirst: start === 0,
    isLast: !hasMore,
    isEmpty: rows.length === 0,
    next,
    previous,
    nextUrl: urlAt(next, page, visit),
    previousUrl: urlAt(previous, page, visit),
    selfUrl: visit.url.href,
    firstUrl: urlAt(positionAt(0, page), page, visit),
    lastUrl: urlAt(positionAt(Math.max(0, totalPages - 1) * size, page), page, visit),
    none: undefined,
  };
}

/** Makes up a cursor that has a format of its own. */
function cursorFor(recipe: Recipe, { next, following }: Page, visit: Visit, store: Store): unknown {
  const slot = { ...rootSlot(derive(store.seed, `${next}`), "", 0), brand: "cursor", depth: 2 };
  const cursor = makeValue(recipe, slot, { ...store.schemas, givenIs: "stored", ids: new Map() });
  if (following) store.cursors.set(`${visit.name} ${cursor}`, following.serial);
  return cursor;
}

export function describePage(page: Page, place: Path, meaning: PageField, visit: Visit, store: Store): unknown {
  const fact = factsOf(page, visit)[meaning];
  if (fact === undefined) return nothingFor(place, visit, store);
  const [recipe] = recipesAt(place, visit, store);
  if (!recipe) return fact;
  const fitting = [fact, `${fact}`, { href: fact }].find((it) => fitOf(recipe, it, store.schemas) !== MISFIT);
  const needsCursor = meaning === "next" && (fitting === undefined || membersOf(fitting));
  return needsCursor ? cursorFor(recipe, page, visit, store) : (fitting ?? fact);
}
