import { anyValue, KEYS, SCALARS } from "./random-values.js";
import type { Dice } from "./sampling.js";
import type { Keywords, Schema } from "./schema-types.js";

export type { Keywords, Schema };

/**
 * Merging changes what `additionalProperties` means to us, so `closed` has that keyword and `merged` has the merging.
 * `openapi` has both, and all that OpenAPI and we add to JSON Schema.
 */
export type Dialect = "closed" | "merged" | "openapi";

interface Place {
  readonly depth: number;
  /** Where keywords imply no type, and may therefore stand without one. */
  readonly literal: boolean;
  /** The names that may be referred to without a schema becoming its own member. */
  readonly targets: readonly string[];
}

const TYPES = ["string", "integer", "number", "boolean", "null", "array", "array", "object", "object", "object"];

export function referenceTo(name: string): Keywords {
  return { $ref: `#/components/schemas/${name}` };
}

/** A few named schemas that refer to one another and to no others. */
export function randomGroup(dice: Dice, prefix: string, dialect: Dialect): Record<string, Schema> {
  const names = ["A", "B", "C"].slice(dice.below(3)).map((letter) => prefix + letter);
  const maker = new Maker(dice, names, dialect);
  return Object.fromEntries(
    names.map((name, index) => [
      name,
      maker.schema({ depth: 1 + dice.below(3), literal: false, targets: names.slice(0, index) }),
    ]),
  );
}

class Maker {
  readonly #dice: Dice;
  readonly #names: readonly string[];
  readonly #dialect: Dialect;
  /** Schemas of one type meet in more values than schemas of any. */
  readonly #types: readonly string[];

  constructor(dice: Dice, names: readonly string[], dialect: Dialect) {
    this.#dice = dice;
    this.#names = names;
    this.#dialect = dialect;
    this.#types = dice.pick([TYPES, ["object"], ["object", "object", "string"], ["array", "array", "integer"]]);
  }

  schema(place: Place): Schema {
    const dice = this.#dice;
    if (dice.oneIn(15)) return !dice.oneIn(3);
    const composition = dice.oneIn(2) ? this.#composition(place) : undefined;
    const isAlone = composition && (this.#dialect === "closed" || dice.oneIn(2));
    return {
      ...(isAlone ? {} : this.#plain(place, composition !== undefined)),
      ...composition,
      ...(place.depth > 0 && dice.oneIn(4) ? this.#conditions(place) : {}),
      ...(this.#dialect === "openapi" ? this.#extensions() : {}),
    };
  }

  #maybe(odds: number, makers: Record<string, () => unknown>): Keywords {
    return Object.fromEntries(this.#dice.some(Object.entries(makers), odds).map(([name, make]) => [name, make()]));
  }

  #composition(place: Place): Keywords | undefined {
    const dice = this.#dice;
    if (place.targets.length > 0 && dice.oneIn(2)) return referenceTo(dice.pick(place.targets));
    if (place.depth === 0) return undefined;
    const inner = { ...place, depth: place.depth - 1 };
    const keyword = dice.pick(this.#dialect === "closed" ? ["anyOf", "oneOf"] : ["anyOf", "oneOf", "allOf"]);
    if (keyword === "allOf" || !dice.oneIn(4))
      return { [keyword]: distinct(dice.list(1, 3, () => this.schema(inner))) };
    const variants = ["a", "b"].map((tag) => {
      const own = this.#keywords("object", inner);
      const properties = { ...(own["properties"] as Keywords), kind: { const: tag } };
      return { ...own, type: "object", properties, required: ["kind"] };
    });
    return { [keyword]: variants };
  }

  #plain(place: Place, isComposed: boolean): Keywords {
    const dice = this.#dice;
    if (dice.oneIn(10)) return { const: anyValue(dice, 1) };
    if (dice.oneIn(10)) return { enum: distinct(dice.list(1, 4, () => anyValue(dice, dice.below(2)))) };
    const pool = this.#types.filter((type) => !isComposed || type !== "null");
    const types = distinct(dice.list(1, dice.oneIn(4) ? 3 : 1, () => dice.pick(pool)));
    const keywords: Keywords = Object.assign({}, ...types.map((type) => this.#keywords(type, place)));
    // To us, a closed object allows the names that it requires; so here it requires only those that it declares.
    if (keywords["additionalProperties"] === false && Array.isArray(keywords["required"])) {
      keywords["required"] = keywords["required"].filter((key) => key in Object(keywords["properties"]));
    }
    if (place.literal && dice.oneIn(2)) return keywords;
    const scalars = distinct(types.flatMap((type) => SCALARS[type] ?? []));
    if (scalars.length > 0 && dice.oneIn(4)) keywords["enum"] = distinct(dice.list(1, 4, () => dice.pick(scalars)));
    return { type: types.length === 1 ? types[0] : types, ...keywords };
  }

  #keywords(type: string, place: Place): Keywords {
    const dice = this.#dice;
    const size = (): number => dice.below(3);
    const member = (literal = place.literal): Schema =>
      place.depth === 0
        ? dice.pick([true, { type: "string" }, { type: "integer" }, referenceTo(dice.pick(this.#names))])
        : this.schema({ depth: place.depth - 1, literal, targets: this.#names });
    const rest = (): Schema => !dice.oneIn(3) && member();
    const byKey = (keys: readonly string[], make: () => unknown): Keywords =>
      Object.fromEntries(dice.some(keys).map((key) => [key, make()]));
    switch (type) {
      case "string":
        return this.#maybe(5, { minLength: size, maxLength: size, pattern: () => dice.pick(["^a", "b$", "^.$"]) });
      case "integer":
      case "number":
        return this.#maybe(7, {
          minimum: size,
          maximum: size,
          exclusiveMinimum: size,
          exclusiveMaximum: size,
          multipleOf: () => dice.pick([0.5, 2]),
        });
      case "array":
        return {
          ...this.#maybe(2, { items: rest }),
          ...this.#maybe(4, { prefixItems: () => dice.list(1, 2, () => member()) }),
          ...this.#maybe(7, { minItems: size, maxItems: size, uniqueItems: () => true, unevaluatedItems: rest }),
          ...(dice.oneIn(7) && { contains: member(true), ...this.#maybe(3, { minContains: size, maxContains: size }) }),
        };
      case "object":
        return {
          ...(!dice.oneIn(4) && { properties: byKey(KEYS, member) }),
          ...this.#maybe(2, { required: () => dice.some(KEYS, 3) }),
          ...(this.#dialect !== "merged" && this.#maybe(3, { additionalProperties: rest })),
          ...this.#maybe(10, {
            minProperties: size,
            maxProperties: size,
            patternProperties: () => byKey(["^a", "b$", "^ab", "^k"], member),
            propertyNames: () => dice.pick([{ maxLength: 1 }, { type: "string", enum: ["a", "b"] }, member(true)]),
            dependentRequired: () => byKey(KEYS, () => dice.some(KEYS, 3)),
            dependentSchemas: () => byKey(KEYS.slice(0, 2), () => this.schema({ ...place, depth: 0, literal: true })),
            unevaluatedProperties: rest,
          }),
        };
      default:
        return {};
    }
  }

  #conditions(place: Place): Keywords {
    const dice = this.#dice;
    const literal = (): Schema => this.schema({ ...place, depth: place.depth - 1, literal: true });
    if (dice.oneIn(2)) return { not: literal() };
    return { if: literal(), then: literal(), ...this.#maybe(2, { else: literal }) };
  }

  #extensions(): Keywords {
    const dice = this.#dice;
    const mapping = (): Keywords => Object.fromEntries(dice.some(this.#names).map((name) => [name.slice(-1), name]));
    return this.#maybe(10, {
      nullable: () => true,
      readOnly: () => true,
      writeOnly: () => true,
      format: () => dice.pick(["int64", "int64", "int32", "binary", "uuid"]),
      discriminator: () => ({
        propertyName: "kind",
        ...this.#maybe(2, { mapping }),
        ...this.#maybe(5, { defaultMapping: () => dice.pick(this.#names) }),
      }),
      "x-extensible-enum": () => true,
      "x-brand": () => dice.oneIn(2) || `${this.#names[0]}Brand${dice.below(1_000_000)}`,
    });
  }
}

function distinct<T>(values: readonly T[]): T[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}
