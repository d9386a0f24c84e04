// The checks that the mocks need beyond the client's: those of requests, and of the unions that a value is tried against.
import { CheckPrinter, checkName } from "../../emit/checks/index.js";
import { entry } from "../../emit/encoders.js";
import { dateTest } from "../../model/dates.js";
import type { Model } from "../../model/model.js";
import type { Shape } from "../../model/shape.js";

export class MockChecks {
  readonly printer: CheckPrinter;
  readonly #expressions = new Map<string, string>();

  constructor(model: Model) {
    this.printer = new CheckPrinter(dateTest(model), "$check.");
    for (const { name } of model.types) this.#expressions.set(name, `$check.${checkName(name)}`);
  }

  /** The name by which a recipe asks for the check of a shape. */
  nameOf(shape: Shape, place: string): string {
    if (shape.kind === "ref") return shape.name;
    const expression = this.printer.reference(shape, place);
    this.#expressions.set(expression, expression);
    return expression;
  }

  /** The entries of the table of all checks by name. */
  entries(): string[] {
    return [...this.#expressions].map(([name, it]) => (name === it && !it.includes(".") ? it : entry(name, it)));
  }
}
