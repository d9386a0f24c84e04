// Finds the arguments of a list that its entities have to match.
import { singular } from "../../inference/words.js";
import { wordOf } from "../../pagination/fields.js";
import type { OperationDescription, Paging, Recipe } from "../runtime.js";
import type { Bodies, Path } from "./bodies.js";
import type { Entity } from "./catalog.js";
import { argumentsOf, type Field } from "./paging.js";

const SORTING = /^(?:sort|order|direction)$/;
/** Where JSON:API and its like keep an entity's data. */
const HOLDERS = [[], ["attributes"], ["properties"]];

/** Whether an argument has a value such as `all`, which the property has in no variant of the entity. */
function isWider(wanted: Recipe, held: readonly Recipe[]): boolean {
  if (wanted.kind !== "enum") return false;
  return wanted.values.some((value) =>
    held.every((it) => (it.kind === "enum" ? !it.values.includes(value) : /^(?:all|any)$/i.test(`${value}`))),
  );
}

export function filtersOf(
  operation: OperationDescription,
  entity: Entity,
  { size, position, before }: Paging,
  bodies: Bodies,
): [argument: Path, property: Path][] {
  const one = (recipe: Recipe): Recipe => bodies.itemsOf(recipe) ?? recipe;
  const properties = HOLDERS.flatMap((at) =>
    bodies
      .allPropertiesOf(bodies.partAt(entity.recipe, at))
      .map(([name, recipe]) => ({ path: [...at, name], word: singular(wordOf(name)), recipe: one(recipe) }))
      .filter(({ recipe }) => bodies.isScalar(recipe)),
  );
  const mayFilter = ({ path, word, recipe }: Field): boolean =>
    (path.length === 2 || (path.length === 3 && /^(?:filters?|where)$/.test(path[1] as string))) &&
    bodies.isScalar(one(recipe)) &&
    !(SORTING.test(word) && /^(?:string|enum)$/.test(bodies.core(one(recipe)).kind) && !recipe.refers) &&
    ![size, position?.argument, before].some((it) => it?.join() === path.join());
  return argumentsOf(operation, bodies)
    .filter(mayFilter)
    .flatMap(({ path, recipe }): [Path, Path][] => {
      const word = singular(wordOf((path.at(-1) as string).replace(/^filter\[/, "")));
      const property = properties.find((it) => it.word === word);
      if (!property) return [];
      const held = properties
        .filter((it) => it.path.join() === property.path.join())
        .map((it) => bodies.core(it.recipe));
      return isWider(bodies.core(one(recipe)), held) ? [] : [[path, property.path]];
    });
}
