import type { Schema } from "../../normalize/schema.js";
import { type Coverage, type Shape, UNKNOWN } from "../shape.js";
import { definitionOf, flatten } from "./all-of.js";
import type { Converter, Scope } from "./converter.js";

type Guard = Pick<Coverage, "when" | "unless" | "given">;

const MAX_BRANCHES = 1000;

/** What the schemas in and around `holder` evaluate, and under which conditions, for its `unevaluated*`. */
export function coverageOf(
  holder: Schema,
  kind: "unevaluatedProperties" | "unevaluatedItems",
  scope: Scope,
  converter: Converter,
): Coverage[] {
  // Writing out a branch of a recursive schema leads back here. From then on, an unnamed branch is taken to apply.
  const isRecurring =
    scope.covering.includes(holder) || (scope.covering.length > 1 && flatten([holder]).definitions.length > 0);
  const isTested = (schema: Schema): boolean => !isRecurring || definitionOf(schema) !== undefined;
  const shapeOf = (schema: Schema): Shape =>
    isTested(schema) ? converter.convert([schema], { ...scope, covering: [...scope.covering, holder] }) : UNKNOWN;
  const isItems = kind === "unevaluatedItems";
  const coverages: Coverage[] = [];
  let branches = 0;
  const add = (schema: Schema | undefined, guard: Guard, open: readonly Schema[]): void => {
    if (!schema || ++branches > MAX_BRANCHES) return;
    const atoms = flatten([schema]).atoms.filter((atom) => !open.includes(atom));
    const inner = [...open, ...atoms];
    for (const atom of atoms) {
      const { conditions = {} } = atom;
      const coverage: Coverage = {
        ...guard,
        all: Boolean((isItems ? atom.items : atom.additionalProperties) || (atom !== holder && conditions[kind])),
        names: isItems ? [] : [...(atom.properties?.keys() ?? [])],
        patterns: isItems ? [] : [...(atom.patternProperties?.keys() ?? [])],
        prefix: isItems ? (atom.prefixItems?.length ?? 0) : 0,
        contains: isItems && conditions.contains ? shapeOf(conditions.contains.schema) : undefined,
      };
      const { all, names, patterns, prefix, contains } = coverage;
      if (all || names.length > 0 || patterns.length > 0 || prefix > 0 || contains) coverages.push(coverage);

      for (const member of atom.choices?.flatMap(({ members }) => members) ?? []) {
        add(member, { ...guard, when: [...guard.when, shapeOf(member)] }, inner);
      }
      if (conditions.if) {
        const test = shapeOf(conditions.if);
        for (const branch of [conditions.if, conditions.then])
          add(branch, { ...guard, when: [...guard.when, test] }, inner);
        add(conditions.else, isTested(conditions.if) ? { ...guard, unless: [...guard.unless, test] } : guard, inner);
      }
      for (const [name, dependent] of conditions.dependents ?? [])
        add(dependent, { ...guard, given: [...guard.given, name] }, inner);
    }
  };
  const always: Guard = { when: [], unless: [], given: [] };
  add(holder, always, []);
  if (branches <= MAX_BRANCHES) return coverages;
  const message = `${kind} depends on more than ${MAX_BRANCHES} branches; it is not checked.`;
  converter.findings.warn("too-many-combinations", holder.at, message, "Use it on each branch instead.");
  return [{ ...always, all: true, names: [], patterns: [], prefix: 0, contains: undefined }];
}
