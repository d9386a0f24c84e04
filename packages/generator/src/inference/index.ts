// Infers brands: finds the entities, and follows their IDs. docs/inference.md has the rules.

import { groupBy } from "../collections/group-by.js";
import type { Documents } from "../load/documents.js";
import type { Api } from "../normalize/api.js";
import { brandsOf } from "./brands.js";
import { DeclaredBrands } from "./declared-brands.js";
import { type Entity, entitiesOf } from "./entities.js";
import { EntityIndex } from "./entity-index.js";
import { fieldClaims, parameterClaims } from "./foreign-keys.js";
import { softClaims } from "./likely/index.js";
import { usualNameOf } from "./naming.js";
import { plainPlaces } from "./plain-places.js";
import { type Plan, planFor } from "./plan.js";
import { evidenceOf } from "./route-schemas.js";
import { routesOf } from "./routes.js";
import { indexSchemas, isNamed } from "./schema-index.js";
import { spotOf } from "./slots.js";
import { stemmerFor } from "./stems.js";
import { type InferredBrand, isWritable } from "./updates.js";
import { Views } from "./views.js";
import { wordsOf } from "./words.js";

export { applyBrands } from "./apply.js";
export { overlayOf } from "./overlay.js";
export { brandRenamer } from "./tidy-names.js";
export type { InferredBrand } from "./updates.js";

export interface InferenceOptions {
  /** The brands are to take plain values. */
  readonly soft?: boolean;
}

/** Sorted by name and place. Neither argument is changed. */
export function inferBrands(api: Api, documents: Documents, { soft = false }: InferenceOptions = {}): InferredBrand[] {
  return infer(api, documents, soft, false);
}

/** The places that look like IDs and are not among `brands`, each with the brand that it most likely has. */
export function guessBrands(
  api: Api,
  documents: Documents,
  brands: readonly InferredBrand[],
  { soft = false }: InferenceOptions = {},
): InferredBrand[] {
  const declared = new DeclaredBrands(api.definitions, indexSchemas(api).branded);
  return plainPlaces(api, brands, infer(api, documents, true, true), {
    soft,
    declared,
    isWritable: isWritable(documents),
  });
}

function infer(api: Api, documents: Documents, soft: boolean, isGuessing: boolean): InferredBrand[] {
  const { fields, branded, composed } = indexSchemas(api);
  const routes = routesOf(api);
  const views = new Views(api.definitions, stemmerFor(routes), soft);
  const named = new Set(api.definitions.map(({ schema }) => spotOf(schema)));
  for (const schema of composed) if (named.has(spotOf(schema)) || !/\/allOf\/\d+$/.test(schema.at)) views.of(schema);
  const collections = routes.map((route) => ({ ...route, ...evidenceOf(route, views) }));
  const known = views.all;
  const entities = entitiesOf(known, collections);
  const entityIndex = new EntityIndex(entities);

  const queries = api.operations.flatMap(({ parameters }) => parameters.filter((it) => it.in === "query"));
  const references = [
    ...fields.flatMap((field) => fieldClaims(field, views, entityIndex)),
    ...queries.flatMap((parameter) => parameterClaims(parameter, entityIndex)),
  ];
  const declared = new DeclaredBrands(api.definitions, branded);
  const shared = new Set(
    known.flatMap((view) => view.bases.filter((base) => entityIndex.ofView(base) !== entityIndex.ofView(view))),
  );
  const nounsWithoutId = new Set(
    api.definitions
      .filter((it) => isNamed(it) && (it.schema.properties?.size ?? 0) > 2 && !views.of(it.schema))
      .map(({ key }) => wordsOf(key).join(" ")),
  );
  const constraints = { declared, shared, nounsWithoutId, isWritable: isWritable(documents), isGuessing };
  const found = soft
    ? softClaims(api, { entities, fields, views, entityIndex, shared, references }, isGuessing)
    : references;
  const claims = groupBy(found, ({ entity }) => [entity]);
  const planOf = (entity: Entity, declaredOnKey?: string): Plan[] => {
    const plan = planFor(entity, claims.get(entity) ?? [], constraints, declaredOnKey);
    return plan ? [plan] : [];
  };
  const drafts = entities.flatMap((entity) => planOf(entity));
  // `x-brand: AuthorId` on a key that is no entity's own ID names the brand of authors.
  const declaredOnIds = new Set(known.flatMap(({ slot }) => (slot && declared.on(slot)) || []));
  const plans = drafts.flatMap((plan) => {
    const name = plan.declaredBrand ? "" : usualNameOf(plan.entity);
    return declared.baseOf(name) === plan.base && !declaredOnIds.has(name) ? planOf(plan.entity, name) : [plan];
  });
  return brandsOf(plans, { definitions: api.definitions, fields }, constraints, soft).map((it) => ({
    ...it,
    isSoft: it.reusesDeclared ? !declared.isHard(it.name) : soft,
  }));
}
