// Finds where a request body may hold a `null` that only `--nullable-optionals` allows, so that the client omits it.
import { type Draft, graphOf } from "./draft.js";
import type { NullPlace, Operation } from "./model.js";
import { takesNull } from "./nullable-optionals.js";
import type { ArrayShape, ObjectShape, Shape } from "./shape.js";
import { append, holds, mapChildren, reach, referencesIn, reversed } from "./walk.js";

type Container = ObjectShape | ArrayShape;

const hasWidened = (shape: Shape): boolean =>
  holds(shape, (inner) => inner.kind === "object" && inner.properties.some((it) => it.nullMeansAbsent));

/** In a PATCH, leaving a `null` out would turn "clear this" into "keep this", so there it is sent. */
export function markOmittedNulls({ types, operations }: Draft): readonly Operation[] {
  const all = [...types.values()];
  const affected = reach(
    all.filter(({ shape }) => hasWidened(shape)).map(({ name }) => name),
    reversed(graphOf(all)),
  );
  const isAffected = (shape: Shape): boolean =>
    hasWidened(shape) || [...referencesIn(shape)].some((name) => affected.has(name));
  return operations.map((operation) => {
    const { body, method } = operation;
    const shapes = body?.contents.map(({ shape }) => shape) ?? [];
    if (!body || method === "PATCH" || !shapes.some(isAffected)) return operation;
    return { ...operation, body: { ...body, omittedNulls: placesIn(shapes, types, isAffected) } };
  });
}

/** The objects and arrays that a value of one of the shapes may be. */
function containersOf(shapes: readonly Shape[], types: Draft["types"]): Container[] {
  const seen = new Set(shapes);
  for (const shape of seen) {
    if (shape.kind === "ref") seen.add(types.get(shape.name)?.shape ?? shape);
    else if (shape.kind === "refined") seen.add(shape.base);
    else if (shape.kind !== "object" && shape.kind !== "array") {
      mapChildren(shape, (inner) => {
        seen.add(inner);
        return inner;
      });
    }
  }
  return [...seen].filter((shape) => shape.kind === "object" || shape.kind === "array");
}

/** The members of a union share a place, and a `null` that the spec allows in one of them is kept. */
function placesIn(body: readonly Shape[], types: Draft["types"], isAffected: (shape: Shape) => boolean): NullPlace[] {
  const ids = new Map<Container, number>();
  const idOf = (shape: Container): number => ids.get(shape) ?? ids.set(shape, ids.size).size - 1;
  const indexes = new Map<string, number>();
  const queue: Container[][] = [];
  const indexOf = (shapes: readonly Shape[]): number | undefined => {
    if (!shapes.some(isAffected)) return undefined;
    const containers = containersOf(shapes, types);
    const key = containers.map(idOf).sort().join();
    if (!indexes.has(key)) indexes.set(key, queue.push(containers) - 1);
    return indexes.get(key);
  };

  const places: NullPlace[] = [];
  indexOf(body);
  for (const containers of queue) {
    const [widened, allowed] = [new Set<string>(), new Set<string>()];
    const named = new Map<string, Shape[]>();
    const others: Shape[] = [];
    for (const shape of containers) {
      if (shape.kind === "array") {
        for (const [index, item] of shape.prefix.entries()) append(named, `${index}`, item);
        others.push(shape.items);
        continue;
      }
      for (const { name, shape: own, nullMeansAbsent } of shape.properties) {
        append(named, name, own);
        if (nullMeansAbsent) widened.add(name);
        else if (takesNull(own, types)) allowed.add(name);
      }
      others.push(...shape.patterns.map((it) => it.shape), ...(shape.rest ? [shape.rest] : []));
    }
    const rest = indexOf(others);
    // Beside `rest`, a member that holds nothing to omit is listed too, with an index that names no place.
    const members = [...named].map(([name, shapes]) => [name, indexOf(shapes) ?? -1] as const);
    places.push({
      omit: [...widened].filter((name) => !allowed.has(name)),
      members: members.filter(([, index]) => index >= 0 || rest !== undefined),
      rest,
    });
  }
  return places;
}
