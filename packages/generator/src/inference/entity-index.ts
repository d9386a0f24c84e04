import { groupBy } from "../collections/group-by.js";
import { memoizedByText } from "../collections/memoized.js";
import { type Entity, selectorNouns } from "./entities.js";
import type { View } from "./views.js";
import { GENERIC_NOUNS, ROLES } from "./vocabulary.js";
import { keyOf } from "./words.js";

/** Finds an entity by one of its views, or by a noun that names no other entity. */
export class EntityIndex {
  readonly #byView: ReadonlyMap<View, readonly Entity[]>;
  readonly #bySchema: ReadonlyMap<string, readonly Entity[]>;
  readonly #byPath: ReadonlyMap<string, readonly Entity[]>;

  constructor(entities: readonly Entity[]) {
    const keys = (nouns: readonly string[]): string[] => [...new Set(nouns.filter(Boolean).map(keyOf))];
    this.#byView = groupBy(entities, ({ views }) => views);
    this.#bySchema = groupBy(entities, ({ views }) => keys(views.map(({ noun }) => noun)));
    this.#byPath = groupBy(entities, ({ collections }) =>
      keys(collections.flatMap((collection) => [collection.noun, ...selectorNouns(collection)])),
    );
  }

  ofView(view: View | undefined): Entity | undefined {
    return view && this.#byView.get(view)?.[0];
  }

  /** A role is passed over, as in "parent user". Any other word may change the meaning, as in "external user". */
  readonly ofNoun: (noun: string) => Entity | undefined = memoizedByText((noun) => {
    for (const words = noun.split(" "); words.length > 0; words.shift()) {
      const key = words.join("");
      if (GENERIC_NOUNS.has(key)) return undefined;
      const found = this.#bySchema.get(key) ?? (ROLES.has(key) ? undefined : this.#byPath.get(key));
      if (found) return found.length === 1 ? found[0] : undefined;
      if (!ROLES.has(words[0] ?? "")) return undefined;
    }
    return undefined;
  });
}
