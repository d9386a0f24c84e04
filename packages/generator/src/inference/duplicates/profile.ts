// What is known of an entity that is to get a brand, in the form in which two of them are compared.
import { groupBy } from "../../collections/group-by.js";
import { selectorNouns } from "../entities.js";
import type { Plan } from "../plan.js";
import type { View } from "../views.js";
import { GENERIC_NOUNS } from "../vocabulary.js";
import { idStemOf, keyOf, nounOfName } from "../words.js";

export interface Profile {
  readonly plan: Plan;
  /** The name of its brand. */
  readonly name: string;
  /** What its schemas and its paths call it. */
  readonly nouns: readonly string[];
  /** The properties of each view and of all views, without the ID, and spelled one way. */
  readonly shapes: readonly ReadonlySet<string>[];
  readonly fields: ReadonlySet<string>;
  /** Some operation takes its ID, in a path, a query or a body. */
  readonly isSelected: boolean;
  /**
   * Its collection takes a POST, so it has IDs of its own. The same is assumed when only a body or a query selects it.
   */
  readonly isCreated: boolean;
}

function shapeOf({ fields, idName }: View): Set<string> {
  return new Set(fields.filter((field) => field !== idName).map(nounOfName));
}

export function profileOf(plan: Plan, name: string): Profile {
  const { views, collections } = plan.entity;
  const selectable = collections.filter(({ uses }) => uses.length > 0);
  const nouns = [...views.map(({ noun }) => noun), ...selectable.flatMap((it) => [it.noun, ...selectorNouns(it)])];
  const shapes = views.map(shapeOf);
  const isCalled = selectable.length === 0 && plan.claims.some(({ kind }) => kind === "selector");
  return {
    plan,
    name,
    nouns: [...new Set(nouns)].filter((noun) => noun && !GENERIC_NOUNS.has(noun)),
    shapes,
    fields: new Set(shapes.flatMap((shape) => [...shape])),
    isSelected: selectable.length > 0 || isCalled,
    isCreated: isCalled || selectable.some(({ onCollection }) => onCollection.some(({ method }) => method === "POST")),
  };
}

/** A membership has a user's name and email too, but also a `user` or a `user_id` that the user lacks. */
export function pointsAt(holder: Profile, target: Profile): boolean {
  return [...holder.fields].some(
    (field) => !target.fields.has(field) && target.nouns.includes(idStemOf(field) ?? field),
  );
}

/** The largest share of the properties of one of `part`'s views that `whole` has too. Tiny views do not count. */
export function shareOf(part: Profile, whole: Profile, minSize: number): number {
  const largest = part.shapes.reduce((most, { size }) => Math.max(most, size), 0);
  return part.shapes
    .filter(({ size }) => size >= minSize && size * 2 >= largest)
    .reduce((most, shape) => Math.max(most, [...shape].filter((it) => whole.fields.has(it)).length / shape.size), 0);
}

/** Finds profiles by a noun or a property, so that not every pair has to be compared. */
export class Profiles {
  readonly #byNoun: ReadonlyMap<string, readonly Profile[]>;
  readonly #byField: ReadonlyMap<string, readonly Profile[]>;

  constructor(all: readonly Profile[]) {
    this.#byNoun = groupBy(all, ({ nouns }) => [...new Set(nouns.map(keyOf))]);
    this.#byField = groupBy(all, ({ fields }) => [...fields]);
  }

  /** The one entity with this noun. Its schemas' names count for more than its paths. */
  named(noun: string): Profile | undefined {
    const found = this.#byNoun.get(keyOf(noun)) ?? [];
    const [only, another] = found.length > 1 ? found.filter((it) => hasSchema(it, noun)) : found;
    return another ? undefined : only;
  }

  /** The entity that the longest ending of the words names. */
  endingOf(words: readonly string[]): Profile | undefined {
    const nouns = words.map((_, start) => words.slice(start).join(" "));
    return this.named(nouns.find((noun) => this.#byNoun.has(keyOf(noun))) ?? "");
  }

  having(field: string): readonly Profile[] {
    return this.#byField.get(field) ?? [];
  }
}

function hasSchema({ plan }: Profile, noun: string): boolean {
  return plan.entity.views.some((view) => view.noun === noun);
}
