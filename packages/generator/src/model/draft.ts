// The model while its passes run: each takes a draft and gives the next.
import type { NamedShape, Operation } from "./model.js";
import type { Shape } from "./shape.js";
import { type Graph, mapList, reach, referencesIn, updated } from "./walk.js";

export interface Draft {
  readonly types: ReadonlyMap<string, NamedShape>;
  readonly operations: readonly Operation[];
}

/**
 * How an operation uses a shape. `upload` is a multipart request, where a binary property is a file and not a string.
 */
export type Use = "request" | "upload" | "response";

export function mapOperation(operation: Operation, transform: (shape: Shape, use: Use) => Shape): Operation {
  const each = <T extends { readonly shape: Shape }>(list: readonly T[], use: (holder: T) => Use): readonly T[] =>
    mapList(list, (holder) => {
      const shape = transform(holder.shape, use(holder));
      return shape === holder.shape ? holder : { ...holder, shape };
    });
  const { body, parameters, responses } = operation;
  const sent = ({ kind }: { kind: string }): Use => (kind === "multipart" ? "upload" : "request");
  return updated(operation, {
    parameters: each(parameters, () => "request"),
    body: body && updated(body, { contents: each(body.contents, sent) }),
    responses: mapList(responses, (response) =>
      updated(response, {
        contents: each(response.contents, () => "response"),
        headers: each(response.headers, () => "response"),
      }),
    ),
  });
}

export function shapesOf({ parameters, body, responses }: Operation): [Shape, Use][] {
  const shapes: [Shape, Use][] = parameters.map(({ shape }) => [shape, "request"]);
  for (const { shape, kind } of body?.contents ?? []) shapes.push([shape, kind === "multipart" ? "upload" : "request"]);
  for (const { contents, headers } of responses)
    for (const { shape } of [...contents, ...headers]) shapes.push([shape, "response"]);
  return shapes;
}

/** Remembers its results, so that operations which shared a shape still do. */
export function memoized(transform: (shape: Shape) => Shape): (shape: Shape) => Shape {
  const known = new Map<Shape, Shape>();
  return (shape) => {
    const result = known.get(shape) ?? transform(shape);
    known.set(shape, result);
    return result;
  };
}

export function mapDraft({ types, operations }: Draft, transform: (shape: Shape) => Shape): Draft {
  const shared = memoized(transform);
  return {
    types: new Map([...types].map(([name, type]) => [name, { ...type, shape: transform(type.shape) }])),
    operations: operations.map((operation) => mapOperation(operation, shared)),
  };
}

const knownReferences = new WeakMap<Shape, ReadonlySet<string>>();

/**
 * The names that each type refers to. Shapes are immutable, so each is walked once: a later call walks only the types
 * that a pass has replaced since.
 */
export function graphOf(types: Iterable<NamedShape>): Graph {
  const graph = new Map<string, ReadonlySet<string>>();
  for (const { name, shape } of types) {
    const references = knownReferences.get(shape) ?? referencesIn(shape);
    knownReferences.set(shape, references);
    graph.set(name, references);
  }
  return graph;
}

/** The names that operations refer to directly, in the given uses. */
export function usedBy(operations: readonly Operation[], ...uses: Use[]): Set<string> {
  const names = new Set<string>();
  for (const operation of operations) {
    for (const [shape, use] of shapesOf(operation)) if (uses.includes(use)) referencesIn(shape, names);
  }
  return names;
}

/** The types that a server may send. One that nothing uses may be a webhook's, and counts too. */
export function receivedTypes({ types, operations }: Draft): Set<string> {
  const graph = graphOf(types.values());
  const sent = reach(usedBy(operations, "request", "upload"), graph);
  return reach([...usedBy(operations, "response"), ...[...types.keys()].filter((name) => !sent.has(name))], graph);
}

/** Follows references, and strips `null` and validation rules, to reach the shape beneath. */
export function underlyingShape(start: Shape, types: ReadonlyMap<string, NamedShape>): Shape {
  let shape = start;
  while (shape.kind === "ref" || shape.kind === "nullable" || shape.kind === "refined") {
    shape = shape.kind === "ref" ? (types.get(shape.name) as NamedShape).shape : shape.base;
  }
  return shape;
}
