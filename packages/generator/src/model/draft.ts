// The model while its passes run: each takes a draft and gives the next.
import type { NamedShape, Operation } from "./model.js";
import type { Shape } from "./shape.js";
import { summaryOf } from "./summary.js";
import { type Graph, mapHolders, mapList, reach, referencesIn, updated } from "./walk.js";

export interface Draft {
  readonly types: ReadonlyMap<string, NamedShape>;
  readonly operations: readonly Operation[];
}

/**
 * How an operation uses a shape. `upload` is a multipart request, where a binary property is a file and not a string.
 */
export type Use = "request" | "upload" | "response";

export function mapOperation(operation: Operation, transform: (shape: Shape, use: Use) => Shape): Operation {
  const received = (shape: Shape): Shape => transform(shape, "response");
  const parameters = mapHolders(operation.parameters, (shape) => transform(shape, "request"));
  const body =
    operation.body &&
    updated(operation.body, {
      contents: mapList(operation.body.contents, (it) =>
        updated(it, { shape: transform(it.shape, it.kind === "multipart" ? "upload" : "request") }),
      ),
    });
  const responses = mapList(operation.responses, (response) => {
    const contents = mapHolders(response.contents, received);
    const headers = mapHolders(response.headers, received);
    return contents === response.contents && headers === response.headers
      ? response
      : { ...response, contents, headers };
  });
  const isSame = parameters === operation.parameters && body === operation.body && responses === operation.responses;
  return isSame ? operation : { ...operation, parameters, body, responses };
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
    let result = known.get(shape);
    if (!result) {
      result = transform(shape);
      known.set(shape, result);
    }
    return result;
  };
}

export function mapDraft({ types, operations }: Draft, transform: (shape: Shape) => Shape): Draft {
  const shared = memoized(transform);
  const mapped = new Map<string, NamedShape>();
  types.forEach((type, name) => {
    const shape = transform(type.shape);
    mapped.set(name, shape === type.shape ? type : { ...type, shape });
  });
  return { types: mapped, operations: operations.map((operation) => mapOperation(operation, shared)) };
}

/** The names that each type refers to. */
export function graphOf(types: Iterable<NamedShape>): Graph {
  const graph = new Map<string, ReadonlySet<string>>();
  for (const { name, shape } of types) graph.set(name, summaryOf(shape).references);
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
