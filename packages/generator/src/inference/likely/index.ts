// The places that likely hold an entity's ID. Only soft brands go there: they take plain values, so a place that is
// missed costs nothing but protection. A wrong brand still stops a correct program, so a doubtful place stays plain.
import type { Api } from "../../normalize/api.js";
import type { Entity } from "../entities.js";
import type { EntityIndex } from "../entity-index.js";
import type { Claim } from "../foreign-keys.js";
import type { Field } from "../schema-index.js";
import type { Slot, Spot } from "../slots.js";
import type { View, Views } from "../views.js";
import { callGuesses } from "./body-and-query-ids.js";
import { Catalog, type Guess } from "./catalog.js";
import { mentionsId } from "./descriptions.js";
import { ForeignKeys, keyTestFor } from "./foreign-keys.js";
import { mayHoldEntity } from "./object-properties.js";
import { selectionsOf, selectorGuess } from "./parameters.js";
import { sitesOf } from "./sites.js";
import { currentSummary, namedSummary, nestedSummary } from "./summaries.js";

export interface Known {
  readonly entities: readonly Entity[];
  readonly fields: readonly Field[];
  readonly views: Views;
  readonly entityIndex: EntityIndex;
  /** Bases whose `id` other entities inherit. */
  readonly shared: ReadonlySet<View>;
  /** What the rules for hard brands claim. */
  readonly references: readonly Claim[];
}

/**
 * The claims for soft brands: those for hard brands, less the polymorphic keys, and the likely places. `withDoubtful`
 * adds the doubtful guesses too.
 */
export function softClaims(api: Api, found: Known, withDoubtful: boolean): Claim[] {
  const { entities, views, entityIndex, shared, references, fields } = found;
  const catalog = new Catalog(entities, views, entityIndex);
  const parameters = api.operations.flatMap((operation) => operation.parameters.filter(mayHoldEntity));
  const mayPoint = keyTestFor([...fields.filter(mayHoldEntity), ...parameters], catalog);
  const sites = sitesOf(api, (name, description) => mayPoint(name) || mentionsId(description));
  const ownIds = new Set(entities.flatMap((entity) => entity.views.map(({ slot }) => slot?.spot)));
  for (const { entity, kind, slot } of references)
    if (kind !== "nested" && !ownIds.has(slot.spot)) catalog.want(entity);

  const claims: Claim[] = [];
  const add = (slot: Slot | undefined, kind: Claim["kind"], guess: Guess | undefined): void => {
    if (!slot || !guess || (guess.isDoubtful && !withDoubtful)) return;
    claims.push({ entity: guess.entity, slot, kind, reason: guess.reason, isLikely: true });
  };
  for (const [{ slot }, guess] of callGuesses(sites, api.operations, catalog)) {
    if (!guess.isDoubtful) catalog.want(guess.entity);
    add(slot, guess.isDoubtful ? "key" : "selector", guess);
  }

  const expandable = new Set(references.filter(({ kind }) => kind === "expandable").map(({ entity }) => entity));
  const keys = new ForeignKeys(sites, catalog, expandable);
  const selections = selectionsOf(entities);
  const sure = new Map(references.map((claim) => [claim.slot.spot, claim]));
  const polymorphic = new Set<Spot>();
  const summaries = [
    ...api.operations.flatMap((operation) => currentSummary(operation, catalog)),
    ...entities.flatMap((entity) => entity.views.flatMap((view) => namedSummary(view, catalog))),
  ];
  for (const site of sites) {
    const { parameter, holder, name, slot } = site;
    if (!slot) {
      const summary = nestedSummary(site, keys, catalog);
      if (summary) summaries.push(summary);
      continue;
    }
    const claim = sure.get(slot.spot);
    if (claim) {
      if (claim.kind === "key" && !withDoubtful && keys.isContradicted(site, claim.entity)) polymorphic.add(slot.spot);
      continue;
    }
    const selectors = (parameter && selections.get(parameter))?.flatMap((it) => selectorGuess(site, it, catalog) ?? []);
    if (selectors) for (const guess of selectors) add(slot, guess.isDoubtful ? "key" : "selector", guess);
    const isOwnId = holder && ownIds.has(slot.spot) && catalog.ofSchema(holder) && views.of(holder)?.idName === name;
    if (!selectors?.length && !isOwnId) add(slot, "key", keys.guess(site, slot));
  }
  for (const [view, guess] of summaries)
    if (!shared.has(view) && !sure.has(view.slot?.spot ?? "")) add(view.slot, "nested", guess);
  return [...references.filter(({ slot }) => !polymorphic.has(slot.spot)), ...claims];
}
