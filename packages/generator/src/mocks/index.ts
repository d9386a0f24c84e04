// Works out what the runtime's mocks need to know about an API. `outputs/mocks` prints it, and `mock` serves it.
import { brandedModel } from "../inference/branded-model.js";
import type { Model } from "../model/model.js";
import type { Server, Spec } from "../normalize/api.js";
import { paginationOf } from "../pagination/index.js";
import { actionOf, parentsOf } from "./entities/actions.js";
import { Bodies, responseOf } from "./entities/bodies.js";
import { Catalog, type Entity } from "./entities/catalog.js";
import { type Discovery, discover } from "./entities/discover.js";
import { childrenOf, markLinks } from "./entities/links.js";
import { routesOf } from "./entities/routes.js";
import { describeOperation } from "./operations.js";
import { MockChecks } from "./recipes/checks.js";
import { Recipes } from "./recipes/index.js";
import { markShallowest } from "./recipes/recursion.js";
import { Samples } from "./recipes/samples.js";
import { Twins } from "./recipes/twins.js";
import { allRecipes, sharedAmong } from "./recipes/walk.js";
import { type ApiDescription, type EntityDescription, type OperationDescription, own, type Recipe } from "./runtime.js";

export interface MockPlan {
  readonly recipes: Readonly<Record<string, Recipe>>;
  readonly checks: MockChecks;
  readonly api: ApiDescription;
  readonly entities: readonly Entity[];
  readonly shared: ReadonlySet<Recipe>;
}

const known = new WeakMap<Model, MockPlan>();

function urlOf({ url, variables }: Server): string {
  return variables.reduce((text, it) => text.replaceAll(`{${it.name}}`, it.default), url);
}

function recipesIn({ parameters = [], body, responses }: OperationDescription): Recipe[] {
  const parts = responses.flatMap(({ contents = [], headers = [] }) => [...contents, ...headers]);
  return [...parameters, ...(body?.contents ?? []), ...parts].flatMap(({ recipe }) => recipe ?? []);
}

function describeEntity(
  entity: Entity,
  children: EntityDescription["children"],
  checks: MockChecks,
  bodies: Bodies,
): EntityDescription {
  const { endpoint, at, isItem } = entity.source;
  // The example of the whole response has one of the entity inside it.
  const [whole] = responseOf(endpoint.description)?.examples ?? [];
  const inner = at.reduce(own, whole);
  const examples = (isItem ? (Array.isArray(inner) ? inner : []) : [inner]).filter(
    (it) => it !== undefined && it !== null,
  );
  const { recipe } = entity;
  return {
    recipe: examples.length > 0 && bodies.isObject(recipe) ? { ...recipe, examples } : recipe,
    ...(recipe.kind === "ref" && { check: checks.nameOf(recipe, "") }),
    keys: [...entity.keys],
    ...(children && children.length > 0 && { children }),
  };
}

function plan(model: Model, spec: Spec | undefined): MockPlan {
  const checks = new MockChecks(model);
  const samples = spec && new Samples(spec.api, spec.documents);
  // Soft brands reach the most foreign keys.
  const branded = spec && brandedModel(spec.documents, { soft: true, int64: model.hasBigints ? "bigint" : "number" });
  const twins = new Twins(model, branded ?? model);
  const builder = new Recipes(model, checks, samples, twins);
  const recipes = Object.fromEntries(model.types.map(({ name }) => [name, builder.named(name) as Recipe]));
  const describers = { recipes: builder, checks, samples };
  const described = new Map(
    model.operations.map((it) => [it, describeOperation(it, twins.ofOperation(it), describers)]),
  );

  const bodies = new Bodies(recipes);
  const catalog = new Catalog(bodies, builder);
  const routes = new Map(routesOf(described).map((route) => [route.key, route]));
  const found: Discovery = {
    bodies,
    catalog,
    routes,
    pagination: paginationOf(model),
    items: new Map(),
    lists: new Map(),
  };
  discover(found);
  for (const endpoint of [...routes.values()].flatMap(({ endpoints }) => endpoints)) {
    const action = actionOf(endpoint, found);
    const parents = parentsOf(endpoint, action, found);
    described.set(endpoint.operation, {
      ...endpoint.description,
      ...(parents.length > 0 && { parents }),
      ...(action && { action }),
    });
  }
  for (const description of described.values()) catalog.suitKeysTo(description);
  const inline = [...[...described.values()].flatMap(recipesIn), ...catalog.all.map(({ recipe }) => recipe)];
  const all = allRecipes([...Object.values(recipes), ...inline]);
  const children = new Map(catalog.all.map((it) => [it, childrenOf(it, catalog, bodies)]));
  markLinks(all, catalog, bodies);
  markShallowest(recipes, inline);

  const entities = catalog.all.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const servers = [model.server, ...model.operations.map(({ server }) => server)].flatMap((it) =>
    it ? urlOf(it) : [],
  );
  const api = {
    servers: [...new Set(servers)],
    entities: Object.fromEntries(entities.map((it) => [it.name, describeEntity(it, children.get(it), checks, bodies)])),
    operations: Object.fromEntries([...described].map(([{ name }, description]) => [name, description])),
  };
  return { recipes, checks, api, entities, shared: sharedAmong(all) };
}

/** A model is planned once. Without a spec, it gets no examples and only its own brands. */
export function mocksOf(model: Model, spec: Spec | undefined): MockPlan {
  const found = known.get(model) ?? plan(model, spec);
  known.set(model, found);
  return found;
}
