import { after } from "../../emit/layout.js";
import { TypePrinter } from "../../emit/types.js";
import { union } from "../../model/combine.js";
import { dateTest, type HoldsDates, isDate } from "../../model/dates.js";
import { graphOf } from "../../model/draft.js";
import type { Model } from "../../model/model.js";
import type { Shape } from "../../model/shape.js";
import { mapChildren, reach, reversed, visit } from "../../model/walk.js";

const SUFFIX = "$json";

function listsBigint(shape: Shape): boolean {
  return shape.kind === "enum" && shape.values.some((value) => typeof value === "bigint");
}

function differsInJson(shape: Shape): boolean {
  let found = false;
  visit(shape, (inner) => {
    found ||= inner.kind === "number" && inner.type === "bigint";
    found ||= listsBigint(inner) || isDate(inner);
  });
  return found;
}

/**
 * Prints types as `JSON.parse` gives them. It never gives a bigint or a Date, so a type that holds one gets a copy
 * with numbers and strings.
 */
export class JsonTypes {
  readonly printer: TypePrinter;
  readonly #shapes: ReadonlyMap<string, Shape>;
  readonly #holdsDates: HoldsDates;
  readonly #copied: ReadonlySet<string>;

  constructor({ types, hasBigints, hasDates }: Model) {
    this.#shapes = new Map(types.map(({ name, shape }) => [name, shape]));
    this.printer = new TypePrinter(new Set(this.#shapes.keys()));
    const holders =
      hasBigints || hasDates ? types.filter(({ shape }) => differsInJson(shape)).map(({ name }) => name) : [];
    this.#holdsDates = dateTest({ types, hasDates });
    this.#copied = reach(holders, reversed(graphOf(types)));
  }

  json(shape: Shape, indent: string): string {
    return this.printer.print(this.#asParsed(shape), indent);
  }

  /** A parameter is written as text, which is exact for a bigint too. */
  parameter(shape: Shape, required: boolean, indent: string): string {
    const copy = this.#asParsed(shape);
    // openapi-fetch cannot write a Date in a parameter.
    const given = this.#holdsDates(shape) ? copy : shape;
    const either: Shape = copy === given ? copy : { kind: "union", members: [shape, copy], exclusive: false };
    return this.printer.print(either, indent, ...(required ? [] : ["undefined"]));
  }

  resolved(shape: Shape): Shape {
    const target = shape.kind === "ref" && this.#shapes.get(shape.name);
    return target ? this.resolved(target) : shape;
  }

  /** What the types printed so far need: models to import, and copies to declare. */
  needs(): { models: string[]; copies: string[] } {
    const copies = new Map<string, string>();
    // Printing a copy adds to the list that is being read.
    for (const name of this.printer.used) {
      const shape = name.endsWith(SUFFIX) && !copies.has(name) && this.#shapes.get(name.slice(0, -SUFFIX.length));
      if (!shape) continue;
      copies.set(name, `${after(`type ${name} =`, this.json(shape, ""))};\n`);
      if (shape.kind === "brand") this.printer.used.push(...shape.parents.map((parent) => this.#nameOf(parent)));
    }
    const models = [...new Set(this.printer.used)].filter((name) => !copies.has(name));
    return { models: models.sort(), copies: [...copies.values()].sort() };
  }

  #nameOf(name: string): string {
    return this.#copied.has(name) ? name + SUFFIX : name;
  }

  #asParsed(shape: Shape): Shape {
    if (shape.kind === "string" && shape.isDate) return { ...shape, isDate: false };
    if (shape.kind === "number" && shape.type === "bigint") return { ...shape, type: "integer" };
    if (shape.kind === "enum" && listsBigint(shape)) {
      const others: Shape = {
        ...shape,
        values: shape.values.filter((value) => typeof value !== "bigint"),
        open: false,
      };
      return union([
        { kind: "number", type: "integer", constraints: [] },
        ...(others.values.length > 0 ? [others] : []),
      ]);
    }
    if (shape.kind === "ref" && this.#copied.has(shape.name)) return { ...shape, name: this.#nameOf(shape.name) };
    const mapped = mapChildren(shape, (inner) => this.#asParsed(inner));
    return mapped.kind === "brand" ? { ...mapped, parents: mapped.parents.map((it) => this.#nameOf(it)) } : mapped;
  }
}
