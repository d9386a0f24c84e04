import { entry, literal } from "../../emit/encoders.js";
import { bracketed } from "../../emit/layout.js";
import type { BodySyntax } from "../../emit/render.js";
import type { Recipe } from "../../mocks/runtime.js";

/** The tables whose members get a line each, so that a change to the spec is a small diff. */
const TABLES = new Set(["entities", "operations", "parameters", "responses", "properties"]);
/** Values from the spec, in which such names mean nothing. */
const VERBATIM = new Set(["examples", "default", "values"]);

/**
 * The compiler does not give the declared type to a member named as one of `Object`'s, and linters take an object with
 * `then` for a promise. Neither looks into a computed key.
 */
function member(name: string, expression: string, syntax: BodySyntax): string {
  return name === "then" || name in Object.prototype
    ? `[${syntax.opaque(literal(name))}]: ${expression}`
    : entry(name, expression);
}

/** A `table` has the spec's names as its keys, and a `record` has ours. */
type Kind = "record" | "table" | "verbatim";

/** Prints the data of one function. A recipe that stands in several places becomes a constant. */
export class DataPrinter {
  readonly constants: string[] = [];
  readonly #shared: ReadonlySet<unknown>;
  readonly #names = new Map<unknown, string>();
  readonly #syntax: BodySyntax;

  constructor(shared: ReadonlySet<Recipe>, syntax: BodySyntax) {
    this.#syntax = syntax;
    this.#shared = shared;
  }

  print(value: unknown, indent: string, kind: Kind = "record"): string {
    if (!this.#shared.has(value)) return this.#expression(value, indent, kind);
    if (!this.#names.has(value)) {
      const expression = this.#expression(value, "  ", kind);
      const name = `$${this.#names.size + 1}`;
      this.#names.set(value, name);
      this.constants.push(`  const ${this.#syntax.annotated(name, "$mock.Recipe")} = ${expression};\n`);
    }
    return this.#names.get(value) as string;
  }

  #expression(value: unknown, indent: string, kind: Kind): string {
    if (typeof value !== "object" || value === null) return literal(value);
    const isList = Array.isArray(value);
    const parts = Object.entries(value).map(([key, it]) => {
      const named = VERBATIM.has(key) ? "verbatim" : TABLES.has(key) ? "table" : "record";
      const inner = kind === "record" ? named : kind === "table" ? "record" : kind;
      const text = this.print(it, kind === "table" ? `${indent}  ` : indent, inner);
      return isList ? text : member(key, text, this.#syntax);
    });
    if (kind === "table" || parts.length === 0) return bracketed(isList ? "[" : "{", parts, indent);
    return isList ? `[${parts.join(", ")}]` : `{ ${parts.join(", ")} }`;
  }
}
