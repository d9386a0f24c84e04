// Tells whether any value makes a formula true, by trying each type of value and each branch until facts clash.
import { graphOf } from "../../model/draft.js";
import type { Shape } from "../../model/shape.js";
import { reach, referencesIn, reversed } from "../../model/walk.js";
import { canonical, fingerprint } from "../shapes/fingerprint.js";
import type { Types } from "../shapes/unwrap.js";
import { type Answer, every, type Fact, type Formula, not, some, VALUE_TYPES, type ValueType } from "./formula.js";
import { solveArray, solveObject } from "./objects-and-arrays.js";
import { solveScalar } from "./scalars.js";
import { formulaOf } from "./shape-to-formula.js";

/** The search is exponential at worst. Past these bounds its answer is `unknown`. */
const MAX_STEPS = 50_000;
const MAX_DEPTH = 400;

interface Branch {
  readonly met: Fact[];
  readonly failed: Fact[];
  /** The shapes that the value fits or fails, by identity. */
  readonly shapes: Map<number, boolean>;
  /** Of each list, one formula has to hold. */
  readonly choices: (readonly Formula[])[];
}

export class Solver {
  readonly #before: Types;
  readonly #after: Types;
  readonly #identities = new Map<string, number>();
  readonly #known = [new WeakMap<Shape, number>(), new WeakMap<Shape, number>()] as const;
  readonly #answers = new Map<string, Answer>();
  readonly #open = new Set<string>();
  #changed: ReadonlySet<string> | undefined;
  #assumptions = 0;
  #steps = 0;
  #depth = 0;

  constructor(before: Types, after: Types) {
    this.#before = before;
    this.#after = after;
  }

  /** Whether some value meets all the formulas. */
  canMeet(...formulas: Formula[]): Answer {
    this.#steps = 0;
    return this.#ask(formulas);
  }

  /** Whether two shapes are alike, along with all the named types that they lead to. */
  isSame(old: Shape, now: Shape): boolean {
    return this.#identityOf(old, this.#before) === this.#identityOf(now, this.#after);
  }

  #identityOf(shape: Shape, types: Types): number {
    const side = types === this.#before ? 0 : 1;
    const known = this.#known[side].get(shape);
    if (known !== undefined) return known;
    const differs = [...referencesIn(shape)].some((name) => this.#changedNames().has(name));
    const text = `${differs ? side : ""}${fingerprint(shape)}`;
    const identity = this.#identities.get(text) ?? this.#identities.size;
    this.#identities.set(text, identity);
    this.#known[side].set(shape, identity);
    return identity;
  }

  #changedNames(): ReadonlySet<string> {
    this.#changed ??= reach(
      [...this.#before.keys(), ...this.#after.keys()].filter(
        (name) => fingerprint(this.#before.get(name)?.shape) !== fingerprint(this.#after.get(name)?.shape),
      ),
      reversed(graphOf(this.#before.values())),
    );
    return this.#changed;
  }

  #keyOf(formula: Formula): string {
    if (formula.kind === "fits")
      return `${this.#identityOf(formula.shape, formula.types)}${formula.written ? "w" : ""}`;
    if ("parts" in formula) return `${formula.kind}(${formula.parts.map((it) => this.#keyOf(it))})`;
    return canonical("of" in formula ? { ...formula, of: this.#keyOf(formula.of) } : formula);
  }

  #ask(formulas: readonly Formula[]): Answer {
    const key = [...new Set(formulas.map((it) => this.#keyOf(it)))].sort().join();
    const known = this.#answers.get(key);
    if (known) return known;
    // A recursive type leads back to the same question. The smallest matching value would not recurse, so this branch
    // can be dropped.
    if (this.#open.has(key)) {
      this.#assumptions++;
      return "no";
    }
    const assumptions = this.#assumptions;
    this.#open.add(key);
    const answer = some(VALUE_TYPES, (type) =>
      this.#search(formulas, { met: [], failed: [], shapes: new Map(), choices: [] }, type),
    );
    this.#open.delete(key);
    if (answer === "yes" || (answer === "no" && assumptions === this.#assumptions)) this.#answers.set(key, answer);
    return answer;
  }

  #search(formulas: readonly Formula[], from: Branch, type: ValueType): Answer {
    if (this.#steps > MAX_STEPS || this.#depth > MAX_DEPTH) return "unknown";
    this.#steps += 1 + from.met.length / 10;
    const branch = {
      met: [...from.met],
      failed: [...from.failed],
      shapes: new Map(from.shapes),
      choices: [...from.choices],
    };
    if (!this.#add(formulas, branch, type)) return "no";
    this.#depth++;
    let answer = this.#factsAnswer(branch, type);
    const choice = branch.choices.sort((a, b) => a.length - b.length).shift();
    if (answer !== "no" && choice) answer = some(choice, (option) => this.#search([option], branch, type));
    this.#depth--;
    return answer;
  }

  /** Takes the formulas apart as far as that needs no choice. False if they plainly cannot hold. */
  #add(formulas: readonly Formula[], branch: Branch, type: ValueType): boolean {
    const queue = [...formulas];
    for (const next of queue) {
      const holds = next.kind !== "not";
      const formula = next.kind === "not" ? next.of : next;
      const signed = (it: Formula): Formula => (holds ? it : not(it));
      this.#steps += 0.1;
      if (formula.kind === "fits") {
        const identity = this.#identityOf(formula.shape, formula.types);
        const known = branch.shapes.get(identity);
        if (known === !holds) return false;
        branch.shapes.set(identity, holds);
        if (known === undefined || formula.written) queue.push(signed(formulaOf(formula, type)));
      } else if ("parts" in formula) {
        const parts = formula.parts.map(signed);
        if ((formula.kind === "all") === holds || parts.length === 1) queue.push(...parts);
        else if (parts.length === 0) return false;
        else branch.choices.push(parts);
      } else if (formula.kind !== "not") (holds ? branch.met : branch.failed).push(formula);
    }
    return true;
  }

  #factsAnswer(branch: Branch, type: ValueType): Answer {
    const ask = (...formulas: Formula[]): Answer => this.#ask(formulas);
    const members = type === "object" ? [solveObject] : type === "array" ? [solveArray] : [];
    return every([() => solveScalar(branch, type), ...members], (answerOf) => answerOf(branch, ask));
  }
}
