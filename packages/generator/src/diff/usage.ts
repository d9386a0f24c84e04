// Who uses a unit: in which directions, and from which operations.
import { byText } from "../model/names.js";
import type { ComparisonUnit } from "./location.js";
import type { Direction } from "./rules.js";

export class Usage {
  readonly #reached: readonly (readonly [Direction, ReadonlySet<ComparisonUnit>])[];
  readonly #names: readonly string[];
  /** For each unit, a bit for each operation: merging these is cheap where thousands reach one cycle of types. */
  readonly #bits = new Map<ComparisonUnit, bigint>();
  readonly #indexes: ReadonlyMap<string, number>;
  readonly #lists = new Map<string, readonly string[]>();

  constructor(roots: readonly ComparisonUnit[], payloads: readonly ComparisonUnit[], operations: Iterable<string>) {
    const towards = (direction: Direction): Set<ComparisonUnit> =>
      below(roots.filter((unit) => unit.direction === direction));
    this.#reached = [
      ["request", towards("request")],
      ["response", towards("response")],
      ["payload", below(payloads)],
    ];
    this.#names = [...new Set(operations)].sort(byText);
    this.#indexes = new Map(this.#names.map((name, index) => [name, index]));
  }

  directionsOf(units: readonly ComparisonUnit[]): Set<Direction> {
    return new Set(
      this.#reached.filter(([, all]) => units.some((unit) => all.has(unit))).map(([direction]) => direction),
    );
  }

  operationsOf(units: readonly ComparisonUnit[]): readonly string[] {
    if (units.every(({ users }) => users.length === 0))
      return [...new Set(units.flatMap(({ operation }) => operation ?? []))].sort(byText);
    const bits = units.reduce((all, unit) => all | this.#bitsOf(unit), 0n);
    const key = bits.toString(32);
    let list = this.#lists.get(key);
    if (!list) {
      const digits = bits.toString(2);
      list = this.#names.filter((_, index) => digits[digits.length - 1 - index] === "1");
      this.#lists.set(key, list);
    }
    return list;
  }

  /** Tarjan's walk over the users, without recursion. The units of one cycle share their operations. */
  #bitsOf(start: ComparisonUnit): bigint {
    const order = new Map<ComparisonUnit, number>();
    const open: ComparisonUnit[] = [];
    const frames: { unit: ComparisonUnit; next: number; low: number; bits: bigint }[] = [];
    const enter = (unit: ComparisonUnit): void => {
      frames.push({ unit, next: 0, low: order.size, bits: this.#ownBit(unit) });
      order.set(unit, order.size);
      open.push(unit);
    };
    if (!this.#bits.has(start)) enter(start);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const user = frame.unit.users[frame.next++]?.unit;
      if (user) {
        const known = user.users.length === 0 ? this.#ownBit(user) : this.#bits.get(user);
        if (known !== undefined) frame.bits |= known;
        else if (order.has(user)) frame.low = Math.min(frame.low, order.get(user) as number);
        else enter(user);
        continue;
      }
      frames.pop();
      if (frame.low === order.get(frame.unit))
        for (const unit of open.splice(open.lastIndexOf(frame.unit))) this.#bits.set(unit, frame.bits);
      const parent = frames.at(-1);
      if (!parent) break;
      parent.low = Math.min(parent.low, frame.low);
      parent.bits |= frame.bits;
    }
    return this.#bits.get(start) ?? 0n;
  }

  #ownBit({ operation }: ComparisonUnit): bigint {
    const index = operation === undefined ? undefined : this.#indexes.get(operation);
    return index === undefined ? 0n : 1n << BigInt(index);
  }
}

function below(start: readonly ComparisonUnit[]): Set<ComparisonUnit> {
  const reached = new Set(start);
  for (const unit of reached) for (const next of unit.uses) reached.add(next);
  return reached;
}
