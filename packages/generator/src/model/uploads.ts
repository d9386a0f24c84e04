// What a multipart argument takes besides its schema's own type. Models keep their types, since JSON may share them.
import { union } from "./combine.js";
import { type Draft, graphOf, underlyingShape } from "./draft.js";
import type { MultipartContent, Operation } from "./model.js";
import { BINARY, type Shape } from "./shape.js";
import { summaryOf } from "./summary.js";
import { mapChildren, mapList, reach, referencesIn, reversed, updated } from "./walk.js";

/** React Native's `{ uri, name, type }`. The runtime declares it, so no model has this name. */
export const NATIVE_FILE = { kind: "ref", name: "$.NativeFile" } as const;

/** How many references are written out on the way to a file. It bounds the output. */
const MAX_DEPTH = 4;
const FILE: Shape = { kind: "union", members: [BINARY, NATIVE_FILE], exclusive: false };

function hasBinary(shape: Shape): boolean {
  return summaryOf(shape).hasBinary;
}

export function widenUploads({ types, operations }: Draft): readonly Operation[] {
  let withFiles: ReadonlySet<string> | undefined;
  const reachesFile = (name: string): boolean => {
    if (!withFiles) {
      const holders = [...types.values()].filter(({ shape }) => hasBinary(shape)).map((type) => type.name);
      withFiles = holders.length > 0 ? reach(holders, reversed(graphOf(types.values()))) : new Set();
    }
    return withFiles.has(name);
  };

  /** `place` is the body itself, a field whose text may be given as a file, or anything else. */
  const widen = (shape: Shape, texts: readonly string[], place: "body" | "text" | "other", path: string[]): Shape => {
    const inner = (child: Shape, next = place): Shape => widen(child, texts, next, path);
    const member = (child: Shape, key: string): Shape =>
      inner(child, place === "body" && texts.includes(key) ? "text" : "other");
    switch (shape.kind) {
      case "binary":
        return FILE;
      case "string":
        return place === "text" ? union([shape, FILE]) : shape;
      case "ref": {
        const target = types.get(shape.name)?.shape;
        const mayChange = (place !== "other" && texts.length > 0) || reachesFile(shape.name);
        if (!target || !mayChange || path.length >= MAX_DEPTH || path.includes(shape.name)) return shape;
        const wide = widen(target, texts, place, [...path, shape.name]);
        return wide === target ? shape : wide;
      }
      case "brand":
        return shape;
      case "object":
        return updated(shape, {
          properties: mapList(shape.properties, (it) => updated(it, { shape: member(it.shape, it.name) })),
          patterns: mapList(shape.patterns, (it) => updated(it, { shape: inner(it.shape, "other") })),
          rest: shape.rest && inner(shape.rest, "other"),
        });
      case "array":
        return mapChildren(shape, (item) =>
          place === "body" ? member(item, `${shape.prefix.indexOf(item)}`) : inner(item),
        );
      default:
        return mapChildren(shape, (child) => inner(child));
    }
  };

  /** The fields that may hold a file. One without a type may, since its default content type is that of bytes. */
  const fileFields = (shape: Shape, seen = new Set<Shape>()): string[] => {
    const core = underlyingShape(shape, types);
    if (seen.has(core)) return [];
    seen.add(core);
    const holds = (field: Shape): boolean => hasBinary(field) || [...referencesIn(field)].some(reachesFile);
    const takes = (field: Shape): boolean => {
      const own = underlyingShape(field, types);
      return holds(field) || (own.kind === "array" ? own.items : own).kind === "unknown";
    };
    const others = (rest: Shape[], isAlone: boolean): string[] => (rest.some(isAlone ? takes : holds) ? ["*"] : []);
    if (core.kind === "object") {
      const rest = [...core.patterns.map((it) => it.shape), ...(core.rest ? [core.rest] : [])];
      const named = core.properties.filter((it) => takes(it.shape)).map(({ name }) => name);
      return [...named, ...others(rest, core.properties.length === 0)];
    }
    if (core.kind === "array") {
      const listed = core.prefix.flatMap((item, index) => (takes(item) ? `${index}` : []));
      return [...listed, ...others([core.items], core.prefix.length === 0)];
    }
    const found: string[] = [];
    mapChildren(core, (child) => {
      found.push(...fileFields(child, seen));
      return child;
    });
    return found;
  };

  const widened = (content: MultipartContent): MultipartContent => {
    const argument = widen(content.shape, content.files, "body", []);
    const files = [...new Set([...content.files, ...fileFields(content.shape)])];
    return { ...content, files, ...(argument !== content.shape && { argument }) };
  };
  return operations.map((operation) => {
    const { body } = operation;
    if (!body) return operation;
    const contents = mapList(body.contents, (it) => (it.kind === "multipart" ? widened(it) : it));
    return updated(operation, { body: updated(body, { contents }) });
  });
}
