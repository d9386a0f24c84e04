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
