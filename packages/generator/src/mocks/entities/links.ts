// Marks the recipes that hold an entity or its ID, so that the mock API fills them from its store.
import { idStemOf, nounOfName } from "../../inference/words.js";
import { alternativesOf, type EntityDescription, type Recipe } from "../runtime.js";
import { type Bodies, OWN_ID } from "./bodies.js";
import { type Catalog, type Entity, idOf, isNounOf } from "./catalog.js";

/** The entity that a value embeds or is the ID of. */
function targetOf(recipe: Recipe, catalog: Catalog, bodies: Bodies): Entity | undefined {
  if (!bodies.isObject(recipe)) return catalog.ofBrand(recipe.refers);
  return catalog.of(recipe.kind === "nullable" ? recipe.base : recipe, "");
}

const isNamedAfter = (entity: Entity, property: string): boolean =>
  isNounOf(entity, idStemOf(property) ?? nounOfName(property));

/** The properties of `child` that point to `parent`. Those named after it come first. */
export function linksTo(parent: Entity, child: Entity, catalog: Catalog, bodies: Bodies): string[] {
  return [...bodies.propertiesOf(child.recipe)]
    .filter(([name, it]) => !child.keys.has(name) && targetOf(it, catalog, bodies) === parent)
    .map(([name]) => name)
    .sort((a, b) => Number(isNamedAfter(parent, b)) - Number(isNamedAfter(parent, a)));
}

/** A team's `players` are those whose `teamId` is the team's. A list with a role in its name, as `topPlayers`, is not. */
export function childrenOf(
  parent: Entity,
  catalog: Catalog,
  bodies: Bodies,
): NonNullable<EntityDescription["children"]> {
  return [...bodies.propertiesOf(parent.recipe)].flatMap(([name, recipe]): [string, string, string][] => {
    const items = bodies.itemsOf(recipe);
    const child = items && targetOf(items, catalog, bodies);
    if (!child || child.keys.size === 0 || parent.keys.size === 0) return [];
    const links = linksTo(parent, child, catalog, bodies);
    const noun = idStemOf(name) ?? nounOfName(name);
    const isPlain = !noun.includes(" ") && (isNounOf(child, noun) || isNounOf(child, noun.replace(/e$/, "")));
    const via =
      child === parent
        ? links.find((it) => /^child/.test(name) && /^parent/.test(it))
        : links.find((it) => isPlain && isNamedAfter(parent, it));
    return via === undefined ? [] : [[name, child.name, via]];
  });
}

/** The one value of `type`, by which JSON:API says what an `id` is the ID of. */
function typeOf(object: Recipe, bodies: Bodies): unknown {
  const properties = bodies.propertiesOf(object);
  const type = properties.has("id") ? properties.get("type") : undefined;
  const core = type && bodies.core(type);
  return core?.kind === "enum" && core.values.length === 1 ? core.values[0] : undefined;
}

function entityIdentifiedBy(object: Recipe, catalog: Catalog, bodies: Bodies): Entity | undefined {
  const type = typeOf(object, bodies);
  if (type === undefined || [...bodies.propertiesOf(object).keys()].some((it) => !/^(?:id|type|meta)$/.test(it)))
    return undefined;
  return catalog.all.find((it) => idOf(it) === "id" && typeOf(it.recipe, bodies) === type);
}

function entityShownBy(object: Recipe, catalog: Catalog, bodies: Bodies): Entity | undefined {
  const properties = bodies.propertiesOf(object);
  const hasOwnId = [...properties.keys()].some((name) => OWN_ID.test(name));
  for (const [name, { refers }] of properties) {
    const entity = catalog.ofBrand(refers);
    if (!entity || idOf(entity) !== name) continue;
    // A key such as `petId` is also how other objects point to a pet.
    const own = bodies.propertiesOf(entity.recipe);
    const shared = [...properties.keys()].filter((it) => own.has(it)).length;
    if (OWN_ID.test(name) || (!hasOwnId && shared * 2 > properties.size)) return entity;
  }
  return undefined;
}

/** `recipes` has the inner ones first. Until now, `refers` has held the names of brands. */
export function markLinks(recipes: ReadonlySet<Recipe>, catalog: Catalog, bodies: Bodies): void {
  const unbranded = catalog.all.filter(
    (entity) => !entity.brand && entity.keys.size > 0 && entity.recipe.kind === "ref",
  );
  const byModel = new Map(unbranded.map((entity) => [bodies.core(entity.recipe), entity]));
  const objects = [...recipes].filter(({ kind }) => kind === "object");
  const shown = new Map(
    objects.map((it) => [
      it,
      byModel.get(it) ?? entityIdentifiedBy(it, catalog, bodies) ?? entityShownBy(it, catalog, bodies),
    ]),
  );
  const entityOf = (recipe: Recipe): Entity | undefined => {
    if (recipe.kind !== "union") return shown.get(recipe);
    const [first, ...others] = alternativesOf(recipe, bodies.schemas).map((member) => shown.get(member));
    return byModel.get(recipe) ?? (others.every((it) => it === first) ? first : undefined);
  };
  for (const recipe of recipes) {
    const [entity, refers] = [entityOf(recipe)?.name, catalog.ofBrand(recipe.refers)?.name];
    Reflect.deleteProperty(recipe, "refers");
    Object.assign(recipe, entity !== undefined && { entity }, refers !== undefined && { refers });
  }
}
