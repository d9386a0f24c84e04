// The kinds of entity that the mock API stores. One is known by the brand of its ID, or else by its model or its route.
import { idStemOf, isRelatedNoun, keyOf, nounOfName, wordsOf } from "../../inference/words.js";
import { typeName } from "../../model/names.js";
import type { Recipes } from "../recipes/index.js";
import type { OperationDescription, ParameterDescription, Recipe } from "../runtime.js";
import { type Bodies, OWN_ID, type Part, type Path } from "./bodies.js";
import type { Endpoint } from "./routes.js";

export interface Entity {
  readonly name: string;
  readonly noun: string;
  readonly recipe: Recipe;
  readonly brand: string | undefined;
  /** The first is its ID. */
  readonly keys: Map<string, Recipe>;
  /** Where its fullest form is in a response. */
  readonly source: { readonly endpoint: Endpoint; readonly at: Path; readonly isItem: boolean };
}

const NAME_KEYS = ["slug", "name", "key", "username", "login", "code", "number"];

export const idOf = (entity: Entity): string | undefined => entity.keys.keys().next().value;

export function nounsOf({ name, noun, brand }: Entity): string[] {
  return [noun, nounOfName(name), nounOfName(brand?.replace(/Id$/, "") ?? "")];
}

export const isNounOf = (entity: Entity, noun: string): boolean =>
  nounsOf(entity).some((it) => isRelatedNoun(it, noun));

export class Catalog {
  readonly all: Entity[] = [];
  readonly #byIdentity = new Map<string, Entity>();
  readonly #bodies: Bodies;
  readonly #recipes: Recipes;

  constructor(bodies: Bodies, recipes: Recipes) {
    this.#bodies = bodies;
    this.#recipes = recipes;
  }

  ofBrand(brand: string | undefined): Entity | undefined {
    return brand === undefined ? undefined : this.#byIdentity.get(`brand ${brand}`);
  }

  #identityOf(recipe: Recipe, id: string | undefined): [brand: string | undefined, identity: string | undefined] {
    const brand = id === undefined ? undefined : this.#bodies.propertiesOf(recipe).get(id)?.refers;
    return [brand, brand ? `brand ${brand}` : recipe.kind === "ref" ? `model ${recipe.name}` : undefined];
  }

  /** The entity that an object is a form of. */
  of(recipe: Recipe, noun: string): Entity | undefined {
    const [, identity = ""] = this.#identityOf(recipe, this.#bodies.idOf(recipe, noun));
    return (
      this.#byIdentity.get(identity) ??
      (recipe.kind === "ref" ? this.#byIdentity.get(`model ${recipe.name}`) : undefined)
    );
  }

  /** The entity that a part of a response is, which is added if it is new. `by` identifies it if it has no ID. */
  add({ recipe, at }: Part, endpoint: Endpoint, isItem: boolean, by?: string): Entity {
    const { noun } = endpoint.route;
    const id = this.#bodies.idOf(recipe, noun) ?? by;
    const [brand, identity] = this.#identityOf(recipe, id);
    const known = this.of(recipe, noun) ?? this.#byIdentity.get(identity ?? "");
    if (known) return known;
    const wanted = recipe.kind === "ref" ? recipe.name : typeName(brand?.replace(/Id$/, "") || noun) || "Item";
    let name = wanted;
    for (let count = 2; this.all.some((it) => it.name === name); count++) name = `${wanted}${count}`;
    const { refers: _, ...bare } = recipe;
    const key = id === undefined ? undefined : this.#bodies.propertiesOf(recipe).get(id);
    const keys = new Map(id !== undefined && key ? [[id, this.#plain(key)]] : []);
    const entity = { name, noun, recipe: bare, brand, keys, source: { endpoint, at, isItem } };
    this.all.push(entity);
    if (identity) this.#byIdentity.set(identity, entity);
    if (recipe.kind === "ref") this.#byIdentity.set(`model ${recipe.name}`, entity);
    return entity;
  }

  /** A key's recipe without `null` and without its link. */
  #plain({ refers: _, ...recipe }: Recipe): Recipe {
    if (recipe.kind === "nullable") {
      const { kind: __, base, ...annotations } = recipe;
      return this.#plain({ ...annotations, ...base });
    }
    const target = recipe.kind === "ref" ? this.#bodies.schemas.recipes[recipe.name] : undefined;
    return target?.kind === "nullable" ? this.#plain(target.base) : recipe;
  }

  /** The property of an object that a path parameter gives the value of. */
  keyFor({ name, recipe: given }: ParameterDescription, recipe: Recipe, noun: string): string | undefined {
    const bodies = this.#bodies;
    const scalars = [...bodies.propertiesOf(recipe)].filter(([, it]) => bodies.isScalar(it));
    const id = bodies.idOf(recipe, noun);
    const branded = scalars.filter(([, it]) => given.refers && it.refers === given.refers).map(([key]) => key);
    if (id !== undefined && branded.includes(id)) return id;
    const joined = (text: string): string => wordsOf(text).join("");
    const isOwn = (stem: string): boolean =>
      stem === "" ||
      isRelatedNoun(stem, noun) ||
      (recipe.kind === "ref" && isRelatedNoun(stem, nounOfName(recipe.name)));
    // Another entity's ID, as in `/profiles/{userId}`, does not make this one.
    if (branded.length > 0 && !isOwn(nounOfName(given.refers?.replace(/Id$/, "") ?? ""))) return undefined;
    if (bodies.core(given).kind === "enum" || !bodies.isScalar(given)) return undefined;
    const names = scalars.map(([key]) => key);
    const alias = /^(?:username|handle)$/.test(joined(name))
      ? names.find((key) => /^(?:username|login|handle)$/.test(joined(key)))
      : undefined;
    const named =
      alias ??
      names.find((key) => joined(key) === joined(name)) ??
      names.find((key) => keyOf(noun) + joined(key) === joined(name));
    if (named ?? branded[0]) return named ?? branded[0];
    const stem = idStemOf(name);
    if (stem !== undefined || OWN_ID.test(name) || name === "pk")
      return isOwn(stem ?? "") || !given.refers ? id : undefined;
    const lastWord = names.find((key) => joined(key) === wordsOf(name).at(-1) && NAME_KEYS.includes(joined(key)));
    const isText = bodies.core(given).kind === "string";
    const byName = NAME_KEYS.map((word) => names.find((key) => joined(key) === word)).find(Boolean);
    const isIdText =
      id !== undefined && bodies.core(scalars.find(([key]) => key === id)?.[1] as Recipe).kind === "string";
    return lastWord ?? (isOwn(nounOfName(name)) ? (isText && !isIdText ? (byName ?? id) : (id ?? byName)) : undefined);
  }

  /** Lets an entity be looked up by a property, whose values then have to suit the parameter too. */
  addKey(entity: Entity, property: string, parameter: Recipe, declared: Recipe): void {
    const key = entity.keys.get(property) ?? this.#plain(declared);
    const [ours, theirs] = [this.#bodies.core(key), this.#bodies.core(parameter)];
    // A second format or pattern may leave no value at all.
    if (ours.kind === "string" && (ours.format || ours.patterns)) {
      entity.keys.set(property, key);
      return;
    }
    const { refers: _, default: __, ...both } = this.#recipes.merge(key, this.#plain(parameter));
    if (ours.kind === "string" && /^(?:integer|number|bigint)$/.test(theirs.kind)) {
      const { examples: _examples, default: _default, ...plain } = ours;
      entity.keys.set(property, { ...plain, resembles: "int64" });
    } else entity.keys.set(property, both.kind === "never" || ours === theirs ? key : both);
  }

  /** An ID has to suit every parameter that it is passed to. */
  suitKeysTo({ parameters = [], parents = [], action }: OperationDescription): void {
    for (const { entity: name, by, argument = [] } of action && "by" in action ? [...parents, action] : parents) {
      const entity = this.all.find((it) => it.name === name);
      const [key, parameter] = [
        entity?.keys.get(by),
        parameters.find((it) => it.in === argument[0] && it.name === argument[1]),
      ];
      if (entity && key && parameter) this.addKey(entity, by, parameter.recipe, key);
    }
  }
}
