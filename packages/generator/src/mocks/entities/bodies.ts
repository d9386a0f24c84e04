// Finds the entity or the list that a body is about, inside any envelope.
import { idStemOf, isRelatedNoun, nounOfName } from "../../inference/words.js";
import { alternativesOf, coreOf, type OperationDescription, type Recipe, type Schemas } from "../runtime.js";

export type Path = readonly string[];

/** A part of a body, and the keys that lead to it. */
export interface Part {
  readonly at: Path;
  readonly recipe: Recipe;
}

export const OWN_ID = /^_?(?:id|uuid|uid|guid|gid|sid)$/i;
const ENVELOPE = /^_?(?:data|results?|items?|values?|content|records?|payload|response|entries|embedded|list|d)$/i;
const ASIDE = /^_?(?:meta(?:data)?|links?|errors?|warnings?|messages|included|pag(?:ing|ination|e_?info))$/i;

export function responseOf({ responses }: OperationDescription): Recipe | undefined {
  const content = responses[0]?.contents?.[0];
  return content?.kind === "json" ? content.recipe : undefined;
}

export function requestOf({ body }: OperationDescription): Recipe | undefined {
  return body?.contents[0]?.recipe;
}

export class Bodies {
  readonly schemas: Pick<Schemas, "recipes">;

  constructor(recipes: Schemas["recipes"]) {
    this.schemas = { recipes };
  }

  core(recipe: Recipe): Recipe {
    return coreOf(recipe, this.schemas);
  }

  isObject(recipe: Recipe): boolean {
    const all = alternativesOf(recipe, this.schemas);
    return all.length > 0 && all.every(({ kind }) => kind === "object");
  }

  isScalar(recipe: Recipe): boolean {
    return alternativesOf(recipe, this.schemas).every(({ kind }) =>
      /^(?:string|number|integer|bigint|enum|boolean)$/.test(kind),
    );
  }

  itemsOf(recipe: Recipe): Recipe | undefined {
    const [first] = alternativesOf(recipe, this.schemas);
    return first?.kind === "array" && !first.prefix ? first.items : undefined;
  }

  /** Those of every variant. */
  propertiesOf(recipe: Recipe | undefined): Map<string, Recipe> {
    const properties = new Map<string, Recipe>();
    for (const [name, property] of this.allPropertiesOf(recipe))
      if (!properties.has(name)) properties.set(name, property);
    return properties;
  }

  /** A name comes once for each variant that has it. */
  allPropertiesOf(recipe: Recipe | undefined): [name: string, recipe: Recipe][] {
    const objects = recipe ? alternativesOf(recipe, this.schemas) : [];
    return objects.flatMap((it) => Object.entries((it.kind === "object" && it.properties) || {}));
  }

  /** The property that holds an object's own ID: `id`, or else `petId` for the noun "pet". */
  idOf(recipe: Recipe, noun: string): string | undefined {
    const names = [...this.propertiesOf(recipe)].filter(([, it]) => this.isScalar(it)).map(([name]) => name);
    const nouns = [noun, recipe.kind === "ref" ? nounOfName(recipe.name) : ""];
    const isNamed = (name: string): boolean => nouns.some((it) => isRelatedNoun(idStemOf(name) ?? "", it));
    return names.find((name) => /^_?id$/i.test(name)) ?? names.find((name) => OWN_ID.test(name)) ?? names.find(isNamed);
  }

  /** An envelope may have an ID of its own, such as the request's, so its name has to give it away. */
  #wrapped(recipe: Recipe, noun: string, test: (inner: Recipe) => boolean): [string, Recipe] | undefined {
    const properties = [...this.propertiesOf(recipe)];
    if (properties.some(([name]) => OWN_ID.test(name))) return undefined;
    const fitting = properties.filter(([name, it]) => test(it) && !ASIDE.test(name));
    const named =
      fitting.find(([name]) => isRelatedNoun(nounOfName(name), noun)) ?? fitting.find(([name]) => ENVELOPE.test(name));
    return named ?? (fitting.length === 1 && properties.length <= 6 ? fitting[0] : undefined);
  }

  /** The object that a body is or wraps. */
  subjectOf(recipe: Recipe | undefined, noun: string, at: Path = []): Part | undefined {
    if (!recipe || !this.isObject(recipe)) return undefined;
    const hasId = this.idOf(recipe, noun) !== undefined;
    const inner = hasId || at.length > 1 ? undefined : this.#wrapped(recipe, noun, (it) => this.isObject(it));
    if (!inner) return { at, recipe };
    const isSure =
      ENVELOPE.test(inner[0]) || isRelatedNoun(nounOfName(inner[0]), noun) || this.propertiesOf(recipe).size === 1;
    return isSure ? this.subjectOf(inner[1], noun, [...at, inner[0]]) : { at, recipe };
  }

  /** The items of the list that a body is or wraps. */
  listOf(recipe: Recipe | undefined, noun: string, at: Path = []): Part | undefined {
    if (!recipe) return undefined;
    const items = this.itemsOf(recipe);
    if (items) return { at, recipe: items };
    if (at.length > 2 || this.idOf(recipe, noun) !== undefined) return undefined;
    const listsObjects = (it: Recipe): boolean => this.isObject(this.itemsOf(it) ?? { kind: "unknown" });
    const list = this.#wrapped(recipe, noun, listsObjects);
    const inner = list ?? this.#wrapped(recipe, noun, (it) => this.isObject(it));
    return inner && this.listOf(inner[1], noun, [...at, inner[0]]);
  }

  partAt(recipe: Recipe | undefined, path: Path): Recipe | undefined {
    return path.reduce((holder, key) => this.propertiesOf(holder).get(key), recipe);
  }
}
