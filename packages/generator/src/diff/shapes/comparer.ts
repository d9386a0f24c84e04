// Compares shapes without regard to direction. Each pair of named types is a unit that is compared once,
// from a queue, so cycles end and long chains of references need no stack.
import type { Model, NamedShape } from "../../model/model.js";
import type { Shape } from "../../model/shape.js";
import { type ComparisonUnit, type Differences, type DiffLocation, startOf, unitOf } from "../location.js";
import { Solver } from "../logic/solver.js";
import { compareBaseShapes } from "./base-shapes.js";
import type { Comparer } from "./comparer-interface.js";
import { compareRules } from "./conditions.js";
import { acceptsNull, type Types, type UnwrappedShape, unwrapShape } from "./unwrap.js";

const COMPOSITE = new Set<Shape["kind"]>(["object", "array", "tagged", "union", "intersection"]);

export class ShapeComparer implements Comparer {
  readonly before: Types;
  readonly after: Types;
  readonly found: Differences;
  readonly solver: Solver;
  readonly renames = new Map<string, string>();
  readonly #claimed = new Set<string>();
  readonly #named = new Map<string, ComparisonUnit>();
  readonly #inner = new Map<Shape, Map<Shape, ComparisonUnit>>();
  readonly #queue: (() => void)[] = [];

  constructor(before: Model, after: Model, found: Differences) {
    this.before = new Map(before.types.map((type) => [type.name, type]));
    this.after = new Map(after.types.map((type) => [type.name, type]));
    this.found = found;
    this.solver = new Solver(this.before, this.after);
  }

  compare(before: Shape, after: Shape, location: DiffLocation, branded = false): void {
    const [old, now] = [unwrapShape(before, this.before), unwrapShape(after, this.after)];
    const shared = this.#sharedName(old.names, now.names);
    // When both sides refer to the same named type, changes inside it are reported once on that type, not at each use.
    const [outerOld, outerNow] = shared
      ? [unwrapShape(before, this.before, shared[0]), unwrapShape(after, this.after, shared[1])]
      : [old, now];
    if (outerOld.nullable !== outerNow.nullable || !shared) this.#compareNull(old, now, location);
    const isChoice = old.baseShape.kind === "union" || now.baseShape.kind === "union";
    if (!isChoice && (!shared || outerOld.brands.length + outerNow.brands.length > 0))
      this.#compareBrands(old, now, location);
    const checked = branded || outerOld.brands.length > 0;
    compareRules(outerOld, outerNow, location, checked, this);

    if (shared) use(location, this.unitFor(...shared, checked));
    else if (
      old.names.length + now.names.length > 0 &&
      COMPOSITE.has(old.baseShape.kind) &&
      COMPOSITE.has(now.baseShape.kind)
    )
      use(location, this.#innerUnit(old, now, location));
    else compareBaseShapes(old, now, location, checked, this);
  }

  unitFor(oldName: string, newName: string, branded = false): ComparisonUnit {
    const key = `${oldName} ${newName} ${branded}`;
    const known = this.#named.get(key);
    if (known) return known;
    const [old, now] = [this.before.get(oldName) as NamedShape, this.after.get(newName) as NamedShape];
    const unit = unitOf({ kind: "type", name: oldName, label: old.inputOf ?? oldName });
    this.#named.set(key, unit);
    this.#queue.push(() => {
      const location = startOf(unit, now.at);
      this.found.docs(old.doc, now.doc, location);
      this.compare(old.shape, now.shape, location, branded);
    });
    return unit;
  }

  rename(oldName: string, newName: string): boolean {
    if (this.after.has(oldName) || this.before.has(newName)) return false;
    if (this.renames.has(oldName) || this.#claimed.has(newName)) return false;
    this.renames.set(oldName, newName);
    this.#claimed.add(newName);
    return true;
  }

  finish(): void {
    for (const work of this.#queue) work();
    this.#queue.length = 0;
  }

  /** `Pet` and `PetInput` are one schema: a request may go from either to the other. */
  #sharedName(before: readonly string[], after: readonly string[]): [string, string] | undefined {
    const find = (test: (old: string, now: string) => boolean): [string, string] | undefined => {
      for (const old of before) {
        const schema = this.before.get(old)?.inputOf ?? old;
        const now = after.find((name) => test(schema, this.after.get(name)?.inputOf ?? name));
        if (now) return [old, now];
      }
      return undefined;
    };
    return find((old, now) => (this.renames.get(old) ?? old) === now) ?? find((old, now) => this.rename(old, now));
  }

  #innerUnit(old: UnwrappedShape, now: UnwrappedShape, location: DiffLocation): ComparisonUnit {
    const partners = this.#inner.get(old.baseShape) ?? new Map<Shape, ComparisonUnit>();
    this.#inner.set(old.baseShape, partners);
    const known = partners.get(now.baseShape);
    if (known) return known;
    const unit = unitOf({ kind: "inner", name: old.names.at(-1) ?? "", label: "" });
    partners.set(now.baseShape, unit);
    this.#queue.push(() => compareBaseShapes(old, now, { ...location, unit, path: [], trail: "" }, false, this));
    return unit;
  }

  #compareNull(old: UnwrappedShape, now: UnwrappedShape, location: DiffLocation): void {
    // A change to or from `unknown` is reported as a change of type, so `null` needs no report of its own.
    if (acceptsNull(old) === acceptsNull(now) || old.baseShape.kind === "unknown" || now.baseShape.kind === "unknown")
      return;
    if (acceptsNull(now)) this.found.add("null-added", location, "May now be null");
    else this.found.add("null-removed", location, "May no longer be null");
  }

  #compareBrands(old: UnwrappedShape, now: UnwrappedShape, location: DiffLocation): void {
    const [before, after] = [old.brands, now.brands];
    const lost = before.filter((name) => !after.includes(name));
    const gained = after.filter((name) => !before.includes(name));
    const values = [...lost, ...gained];
    if (lost[0] && gained[0])
      this.found.add("brand-changed", location, `The brand changed from ${lost[0]} to ${gained[0]}`, values);
    else if (now.isSoft && before.length === 0)
      this.found.add("soft-brand-added", location, `Now has the soft brand ${gained[0]}`, values);
    else if (old.isSoft && after.length === 0)
      this.found.add("soft-brand-removed", location, `No longer has the soft brand ${lost[0]}`, values);
    else if (gained[0]) this.found.add("brand-added", location, `Now has the brand ${gained[0]}`, values);
    else if (lost[0]) this.found.add("brand-removed", location, `No longer has the brand ${lost[0]}`, values);
    else if (old.isSoft && !now.isSoft)
      this.found.add("brand-hardened", location, `The brand ${after[0]} is now hard`, after);
    else if (now.isSoft && !old.isSoft)
      this.found.add("brand-softened", location, `The brand ${after[0]} is now soft`, after);
  }
}

function use(location: DiffLocation, unit: ComparisonUnit): void {
  unit.users.push(location);
  location.unit.uses.add(unit);
}
