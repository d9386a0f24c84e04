// Runs the mocks of a model in this process, with the checks that its client would have.
import type { Findings } from "../diagnostics/findings.js";
import { CheckPrinter } from "../emit/checks/index.js";
import { scriptOf } from "../emit/render.js";
import { dateTest } from "../model/dates.js";
import type { Model } from "../model/model.js";
import type { MockPlan } from "./index.js";
import { factories, generated, type Schemas } from "./runtime.js";

export function loadSchemas(model: Model, { recipes, checks }: MockPlan): Schemas {
  const client = new CheckPrinter(dateTest(model));
  for (const type of model.types) client.add(type);
  const own = scriptOf(checks.printer.printFunctions());
  // The emitters encode all text from the spec, so this is the code that the user's own program would run.
  const source = `"use strict";\n${client.printScript()}\n{\n${own}return { ${checks.entries().join(",\n")} };\n}`;
  return { recipes, checks: new Function("$", source)(generated) as Schemas["checks"] };
}

/** Tries each factory. */
export function warnOfMissingValues(model: Model, plan: MockPlan, findings: Findings): void {
  const all = factories(() => loadSchemas(model, plan));
  for (const { name, at } of model.types) {
    try {
      all.of<() => unknown>(name)();
    } catch (error) {
      if (!(error instanceof TypeError && error.message.startsWith(`mock${name} `))) throw error;
      const message = `No value was found that meets this schema, so mock${name} throws.`;
      findings.warn("no-mock-value", at, message, "Mend what contradicts in the schema, or give it a valid example.");
    }
  }
}
