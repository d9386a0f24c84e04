// `contentEncoding` and `contentMediaType`. They change no type and no check, so only `diff` reads them.
import type { Schema } from "../normalize/schema.js";
import type { BinaryShape, Shape, StringShape } from "./shape.js";
import { mapChildren } from "./walk.js";

export function withContent<T extends StringShape | BinaryShape>(shape: T, atoms: readonly Schema[]): T {
  let encoding: string | undefined;
  let mediaType: string | undefined;
  for (const atom of atoms) {
    encoding = atom.contentEncoding ?? encoding;
    mediaType = atom.contentMediaType ?? mediaType;
  }
  return encoding || mediaType ? { ...shape, contents: [{ encoding, mediaType }] } : shape;
}

/** Copies a file's `contentEncoding` and `contentMediaType` to the shape that replaces it. */
export function withFileContents(shape: Shape, contents: BinaryShape["contents"]): Shape {
  if (!contents) return shape;
  if (shape.kind === "string" || shape.kind === "binary") return { ...shape, contents };
  return mapChildren(shape, (inner) => withFileContents(inner, contents));
}

export function contentsOf(shape: Shape): StringShape["contents"] {
  return shape.kind === "string" || shape.kind === "binary" ? shape.contents : undefined;
}

/** The members of an `anyOf` without repeats. Those that differ only in their content are one type. */
export function joinContents(members: readonly Shape[]): Shape[] {
  const joined = new Map<Shape | string, Shape>();
  for (const member of members) {
    if (member.kind !== "binary" && (member.kind !== "string" || member.constraints.length > 0)) {
      joined.set(member, member);
      continue;
    }
    const key = member.kind === "binary" ? "binary" : `string ${member.format}`;
    const known = joined.get(key);
    const earlier = known && contentsOf(known);
    const contents = earlier && member.contents && [...earlier, ...member.contents];
    joined.set(key, known ? { ...member, contents } : member);
  }
  return [...joined.values()];
}
