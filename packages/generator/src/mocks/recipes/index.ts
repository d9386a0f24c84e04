// Turns shapes into recipes.
import type { Model } from "../../model/model.js";
import type { ArrayShape, NumberShape, ObjectShape, Shape, StringShape, TaggedShape } from "../../model/shape.js";
import type { Constraint, Schema } from "../../normalize/schema.js";
import { generated, type NumberRecipe, type ObjectRecipe, type Recipe, type StringRecipe } from "../runtime.js";
import type { MockChecks } from "./checks.js";
import { merge, stricter } from "./merge.js";
import { waysToMeet } from "./rules.js";
import type { Samples } from "./samples.js";
import { Patterns } from "./templates.js";
import type { Twins } from "./twins.js";
import { sizeOf } from "./walk.js";

/** Where a shape comes from. */
export interface Origin {
  readonly schema?: Schema | undefined;
  /** The same shape in the model with inferred brands. */
  readonly twin?: Shape | undefined;
}

const MAX_GROWTH = 600;
const ANY_KEY: Recipe = { kind: "string" };
const INT32: NumberRecipe = { kind: "integer", minimum: -(2 ** 31), maximum: 2 ** 31 - 1 };

export class Recipes {
  readonly #shapes: ReadonlyMap<string, Model["types"][number]>;
  readonly #named = new Map<string, Recipe | undefined>();
  readonly #patterns = new Patterns();
  readonly #checks: MockChecks;
  readonly #samples: Samples | undefined;
  readonly #twins: Twins;

  constructor(model: Model, checks: MockChecks, samples: Samples | undefined, twins: Twins) {
    this.#shapes = new Map(model.types.map((type) => [type.name, type]));
    this.#checks = checks;
    this.#samples = samples;
    this.#twins = twins;
  }

  /** `undefined` while the recipe is still being worked out. */
  named(name: string): Recipe | undefined {
    const type = this.#shapes.get(name);
    if (!type || this.#named.has(name)) return this.#named.get(name);
    this.#named.set(name, undefined);
    // A brand that stands on a property has the place of its `x-brand`.
    const schema = this.#samples?.schemaAt(type.at.replace(/\/x-brand$/, ""));
    const { refers: _, ...recipe } = this.of(type.shape, { schema, twin: this.#twins.ofType(type) });
    this.#named.set(name, recipe);
    return recipe;
  }

  merge(a: Recipe, b: Recipe): Recipe {
    const both = merge(a, b, (name) => this.named(name));
    // Merging writes references out. Where that gets out of hand, the runtime tries each side's values instead.
    return sizeOf(both) <= sizeOf(a) + sizeOf(b) + MAX_GROWTH ? both : { kind: "union", members: [a, b] };
  }

  /** `refers` is at first a brand's name. It becomes an entity's once those are known. */
  of(shape: Shape, { schema, twin }: Origin = {}): Recipe {
    const sample = schema && this.#samples?.of(schema);
    const refers = this.#twins.brandOf(shape, twin);
    const recipe = this.#bare(shape, this.#twins.alike(shape, twin), sample?.items, sample?.format);
    return {
      ...recipe,
      ...(sample && sample.examples.length > 0 && { examples: sample.examples }),
      ...(sample?.default !== undefined && { default: sample.default }),
      ...(refers !== undefined && { refers }),
    };
  }

  #bare(shape: Shape, twin: Shape | undefined, items?: Schema, format?: string): Recipe {
    const base = twin && "base" in twin ? twin.base : twin;
    const checked = (members: readonly Recipe[]): Recipe => ({
      kind: "union",
      members,
      check: this.#checks.nameOf(shape, "value"),
    });
    switch (shape.kind) {
      case "string":
        return shape.isDate ? { kind: "date" } : this.#string(shape, format);
      case "number":
        return this.#number(shape, format);
      case "enum":
        return { kind: "enum", values: shape.values, ...(shape.open && { open: true }) };
      case "array":
        return this.#array(shape, twin?.kind === "array" ? twin : undefined, items);
      case "object": {
        const object = this.#object(shape, twin?.kind === "object" ? twin : undefined);
        // `propertyNames` may refuse a declared name, and one key may match several patterns.
        return (shape.keys && shape.properties.length > 0) || shape.patterns.length > 1 ? checked([object]) : object;
      }
      case "ref":
        return { kind: "ref", name: shape.name };
      case "nullable":
        return { kind: "nullable", base: this.#bare(shape.base, this.#twins.alike(shape.base, base), items, format) };
      case "brand": {
        const parents = shape.parents.map((name): Recipe => ({ kind: "ref", name }));
        const own = this.#bare(shape.base, undefined, items, format);
        return { ...parents.reduce((all, parent) => this.merge(all, parent), own), brand: shape.name };
      }
      case "tagged": {
        const members = this.#variants(shape, twin?.kind === "tagged" ? twin : undefined);
        return shape.fallback ? checked([...members, this.of(shape.fallback)]) : { kind: "union", members };
      }
      case "union": {
        const twins = twin?.kind === "union" && twin.members.length === shape.members.length ? twin.members : [];
        const members = shape.members.map((member, index) => this.of(member, { twin: twins[index] }));
        return shape.exclusive ? checked(members) : { kind: "union", members };
      }
      case "intersection": {
        const twins = twin?.kind === "intersection" ? twin.members : [];
        const members = shape.members.map((member, index) => this.of(member, { twin: twins[index] }));
        const whole = members.reduce((all, member) => this.merge(all, member));
        // The merge of scalars is exact.
        return /^(?:string|number|integer|bigint)$/.test(whole.kind) ? whole : checked([whole]);
      }
      case "refined": {
        const tools = { recipeOf: (it: Shape) => this.of(it), merge: (a: Recipe, b: Recipe) => this.merge(a, b) };
        return checked(waysToMeet(this.#bare(shape.base, base, items, format), shape.rules, tools));
      }
      default:
        return { kind: shape.kind };
    }
  }

  #limited<T extends Recipe>(start: T, constraints: readonly Constraint[]): T {
    const fieldOf = ({ keyword, value }: Constraint): object => {
      if (keyword === "pattern") return { patterns: [this.#patterns.of(value)] };
      return { [keyword]: keyword === "multipleOf" ? [value] : value };
    };
    return constraints.reduce((all, it) => stricter(all, fieldOf(it) as T), start);
  }

  #string({ format, constraints }: StringShape, written: string | undefined): Recipe {
    const known = format as StringRecipe["format"];
    const start: Recipe = { kind: "string", ...(known ? { format: known } : written && { resembles: written }) };
    return this.#limited(start, constraints);
  }

  #number({ type, constraints }: NumberShape, format: string | undefined): Recipe {
    // Some specs write an integer as a `number` with an integer's format.
    const kind = type === "number" && /^int(?:32|64)$/.test(format ?? "") ? "integer" : type;
    return this.#limited(
      kind === "int32" || (kind === "integer" && format === "int32") ? INT32 : { kind },
      constraints,
    );
  }

  #array(
    { prefix, required, items, constraints }: ArrayShape,
    twin: ArrayShape | undefined,
    schema: Schema | undefined,
  ): Recipe {
    const start: Recipe = {
      kind: "array",
      ...(prefix.length > 0 && { prefix: prefix.map((it, index) => this.of(it, { twin: twin?.prefix[index] })) }),
      items: this.of(items, { schema, twin: twin?.items }),
      ...(required > 0 && { minItems: required }),
      ...(items.kind === "never" && { maxItems: prefix.length }),
    };
    return this.#limited(start, constraints);
  }

  #object(shape: ObjectShape, twin: ObjectShape | undefined): Recipe {
    const { patterns, rest, keys, closed, tolerated } = shape;
    const twins = new Map(twin?.properties.map((it) => [it.name, it.shape]));
    const key = keys ? this.of(keys.shape) : ANY_KEY;
    const byPattern = patterns.map(({ source, shape: value }) => [this.#patterns.of(source), this.of(value)] as const);
    const properties = shape.properties.map(({ name, at, shape: own }): [string, Recipe] => {
      const recipe = this.of(own, { schema: this.#samples?.schemaAt(at), twin: twins.get(name) });
      const matching = byPattern.filter(([{ source, slow }]) => !slow && generated.matches(name, source));
      return [name, matching.reduce((all, [, value]) => this.merge(all, value), recipe)];
    });
    const others = byPattern.map(
      ([pattern, value]) => [this.merge(key, { kind: "string", patterns: [pattern] }), value] as const,
    );
    const needsMore = shape.constraints.some(({ keyword }) => keyword === "minProperties");
    if (!closed && (rest || needsMore))
      others.push([key, rest ? this.of(rest, { twin: twin?.rest }) : { kind: "unknown" }]);
    const required = shape.properties.filter((it) => it.required).map(({ name }) => name);
    const start: ObjectRecipe = {
      kind: "object",
      ...(properties.length > 0 && { properties: Object.fromEntries(properties) }),
      ...(required.length > 0 && { required }),
      ...(others.length > 0 && { others }),
      ...(tolerated.length > 0 && { hidden: tolerated }),
    };
    return this.#limited(start, shape.constraints);
  }

  #variants({ property, variants }: TaggedShape, twin: TaggedShape | undefined): Recipe[] {
    return variants.map(({ shape, tags, narrowed }, index) => {
      const recipe = this.of(shape, { twin: twin?.variants[index]?.shape });
      const tag: Recipe = {
        kind: "object",
        properties: { [property]: { kind: "enum", values: tags } },
        required: [property],
      };
      return narrowed ? this.merge(recipe, tag) : recipe;
    });
  }
}
