// Marks the recipes that hold an entity or its ID, so that the mock API fills them from its store.
import { alternativesOf, type Recipe } from "../runtime.js";
import { type Bodies, OWN_ID } from "./bodies.js";
import { type Catalog, type Entity, idOf } from "./catalog.js";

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
  const shown = new Map(objects.map((it) => [it, byModel.get(it) ?? entityShownBy(it, catalog, bodies)]));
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
