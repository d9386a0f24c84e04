// `readOnly` and `writeOnly`. Splits a type into a response type and an `Input` type, where the two differ at any
// depth.
import { union } from "./combine.js";
import { withFileContents } from "./content-media-type.js";
import { type Draft, mapOperation, memoized, usedBy } from "./draft.js";
import type { NamedShape } from "./model.js";
import { byText, type Names } from "./names.js";
import { BINARY, type ObjectShape, type Shape, STRING, UNKNOWN } from "./shape.js";
import { summaryOf } from "./summary.js";
import { mapChildren, reach, reversed } from "./walk.js";

const FILE_OR_TEXT = union([BINARY, STRING]);

export function splitReadOnlyWriteOnly(draft: Draft, names: Names): Draft {
  const graph = new Map<string, ReadonlySet<string>>();
  const [withAccess, withBinary] = [new Set<string>(), new Set<string>()];
  for (const { name, shape } of draft.types.values()) {
    // Unlike `graphOf`, this graph has no edges to a brand's parents.
    const { references, hasAccess, hasBinary } = summaryOf(shape.kind === "brand" ? shape.base : shape);
    graph.set(name, references);
    if (hasAccess) withAccess.add(name);
    if (hasBinary) withBinary.add(name);
  }
  // `format: binary` is a file in multipart, but JSON can only hold it as a string.
  const reached = (...uses: Parameters<typeof usedBy>[1][]): Set<string> =>
    withBinary.size > 0 ? reach(usedBy(draft.operations, ...uses), graph) : new Set();
  const [inJson, inUploads] = [reached("request", "response"), reached("upload")];
  const inBoth = [...withBinary].filter((name) => inJson.has(name) && inUploads.has(name));
  const differing = [...reach([...withAccess, ...inBoth], reversed(graph))].sort(byText);
  const inputs = new Map(
    differing.map((name): [string, Shape & { kind: "ref" }] => [
      name,
      { kind: "ref", name: names.derive(`${name}Input`) },
    ]),
  );

  const view = (hidden: "read" | "write", binary: Shape): ((shape: Shape) => Shape) => {
    const step = (shape: Shape): Shape => {
      if (shape.kind === "ref") return (hidden === "read" && inputs.get(shape.name)) || shape;
      if (shape.kind === "binary") return withFileContents(binary, shape.contents);
      return mapChildren(shape.kind === "object" ? without(shape, hidden) : shape, step);
    };
    return (shape) => {
      const { hasAccess, hasBinary, references } = summaryOf(shape);
      return hasAccess || hasBinary || (hidden === "read" && references.size > 0) ? step(shape) : shape;
    };
  };

  const types = new Map<string, NamedShape>();
  for (const [name, type] of draft.types) {
    const binary = inJson.has(name) ? STRING : BINARY;
    types.set(
      name,
      withAccess.has(name) || withBinary.has(name) ? { ...type, shape: view("write", binary)(type.shape) } : type,
    );
    const input = inputs.get(name)?.name;
    if (!input) continue;
    const shape = view("read", inJson.has(name) && inUploads.has(name) ? FILE_OR_TEXT : binary)(type.shape);
    types.set(input, { ...type, name: input, shape, inputOf: name });
  }
  const views = {
    request: memoized(view("read", STRING)),
    upload: memoized(view("read", BINARY)),
    response: memoized(view("write", STRING)),
  };
  return {
    types,
    operations: draft.operations.map((operation) => mapOperation(operation, (shape, use) => views[use](shape))),
  };
}

function without(shape: ObjectShape, hidden: "read" | "write"): ObjectShape {
  if (!shape.properties.some(({ access }) => access === hidden)) return shape;
  // Under an index signature an omitted property would get the signature's type, so it stays, as optional.
  if (shape.rest && shape.rest.kind !== "unknown") {
    return {
      ...shape,
      properties: shape.properties.map((it) => (it.access === hidden ? { ...it, required: false } : it)),
    };
  }
  const properties = shape.properties.filter(({ access }) => access !== hidden);
  const tolerated = shape.properties.filter(({ access }) => access === hidden).map(({ name }) => name);
  return { ...shape, properties, tolerated, rest: properties.length === 0 ? UNKNOWN : shape.rest };
}
