import type { Recipe } from "../runtime.js";

function childrenOf(recipe: Recipe): readonly Recipe[] {
  switch (recipe.kind) {
    case "array":
      return [...(recipe.prefix ?? []), recipe.items];
    case "object":
      return [...Object.values(recipe.properties ?? {}), ...(recipe.others ?? []).flat()];
    case "union":
      return recipe.members;
    case "nullable":
      return [recipe.base];
    default:
      return [];
  }
}

/** Some recipes and all that is written inside them, each once, the inner ones first. */
export function allRecipes(roots: Iterable<Recipe>): Set<Recipe> {
  const found = new Set<Recipe>();
  const add = (recipe: Recipe): void => {
    if (found.has(recipe)) return;
    childrenOf(recipe).forEach(add);
    found.add(recipe);
  };
  for (const root of roots) add(root);
  return found;
}

const sizes = new WeakMap<Recipe, number>();

/** How many recipes are printed for one. */
export function sizeOf(recipe: Recipe): number {
  const size = sizes.get(recipe) ?? childrenOf(recipe).reduce((sum, child) => sum + sizeOf(child), 1);
  sizes.set(recipe, size);
  return size;
}

/** Those that are more than a scalar, and that several others hold. Merging leaves many. */
export function sharedAmong(recipes: Iterable<Recipe>): Set<Recipe> {
  const [seen, shared] = [new Set<Recipe>(), new Set<Recipe>()];
  for (const recipe of recipes) {
    for (const child of childrenOf(recipe)) (seen.has(child) && sizeOf(child) > 2 ? shared : seen).add(child);
  }
  return shared;
}
