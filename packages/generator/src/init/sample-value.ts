import { literal, record } from "../emit/encoders.js";
import type { Model } from "../model/model.js";
import type { Shape } from "../model/shape.js";

/** The sample call should be a few lines long, so deeper values are not shown. The limit also ends recursion. */
const MAX_DEPTH = 6;

const BY_FORMAT: ReadonlyMap<string | undefined, string> = new Map([
  ["uuid", "00000000-0000-4000-8000-000000000000"],
  ["date", "2025-01-01"],
  ["date-time", "2025-01-01T00:00:00Z"],
  ["email", "name@example.com"],
]);

/** Writes expressions that have a shape's type, as placeholders. They need not meet its constraints. */
export class SampleValues {
  /** The constructors that the expressions call. */
  readonly brands = new Set<string>();
  readonly #types: Model["types"];

  constructor({ types }: Model) {
    this.#types = types;
  }

  /** `undefined` when no short expression is sure to fit. */
  of(shape: Shape, depth = 0): string | undefined {
    if (depth > MAX_DEPTH) return undefined;
    if (shape.kind === "string" && shape.isDate) return "new Date()";
    switch (shape.kind) {
      case "unknown":
      case "string":
        return literal((shape.kind === "string" && BY_FORMAT.get(shape.format)) || "example");
      case "number":
        return shape.type === "bigint" ? "1n" : "1";
      case "boolean":
        return "true";
      case "enum":
        return shape.values.length > 0 ? literal(shape.values[0]) : undefined;
      case "array":
        return shape.required === 0 ? "[]" : undefined;
      case "object":
        if (shape.keys || shape.patterns.length > 0) return undefined;
        return this.fields(shape.properties, depth + 1);
      case "nullable":
      case "refined":
        return this.of(shape.base, depth);
      case "ref":
        return this.#named(shape.name, depth + 1);
      default:
        return undefined;
    }
  }

  /** An object with the required ones of some properties or parameters. */
  fields(all: readonly { name: string; shape: Shape; required: boolean }[], depth = 0): string | undefined {
    const entries: [string, string][] = [];
    for (const { name, shape } of all.filter(({ required }) => required)) {
      const value = this.of(shape, depth);
      if (value === undefined) return undefined;
      entries.push([name, value]);
    }
    return record(entries);
  }

  #named(name: string, depth: number): string | undefined {
    const shape = this.#types.find((type) => type.name === name)?.shape;
    if (shape?.kind !== "brand") return shape && this.of(shape, depth);
    const value = this.of(shape.base, depth);
    this.brands.add(name);
    return value && `${name}(${value})`;
  }
}
