// Finds the way out of each recursive union: the member whose smallest value is the shallowest.
import { own, type Recipe } from "../runtime.js";
import { allRecipes } from "./walk.js";

export function markShallowest(named: Readonly<Record<string, Recipe>>, others: readonly Recipe[]): void {
  const heights = new Map<string, number>();
  const highest = (recipes: readonly Recipe[]): number => recipes.reduce((most, it) => Math.max(most, heightOf(it)), 0);
  const heightOf = (recipe: Recipe): number => {
    switch (recipe.kind) {
      case "never":
        return Infinity;
      case "ref":
        return heights.get(recipe.name) ?? Infinity;
      case "union":
        return Math.min(...recipe.members.map(heightOf));
      case "array":
        return 1 + highest([...(recipe.prefix ?? []), recipe.items].slice(0, recipe.minItems ?? 0));
      case "object":
        return 1 + highest((recipe.required ?? []).flatMap((name) => (own(recipe.properties, name) as Recipe) ?? []));
      default:
        return 0;
    }
  };
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const [name, recipe] of Object.entries(named)) {
      const height = heightOf(recipe);
      if (height >= (heights.get(name) ?? Infinity)) continue;
      heights.set(name, height);
      hasChanged = true;
    }
  }
  for (const recipe of allRecipes([...Object.values(named), ...others])) {
    if (recipe.kind !== "union") continue;
    const all = recipe.members.map(heightOf);
    const shallowest = all.indexOf(Math.min(...all));
    if (shallowest > 0) Object.assign(recipe, { shallowest });
  }
}
