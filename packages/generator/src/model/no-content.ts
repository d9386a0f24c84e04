import type { Draft } from "./draft.js";
import type { Operation, Response } from "./model.js";
import type { Shape } from "./shape.js";
import { mapList, updated } from "./walk.js";

/** Marks each success that also stands for 204 and whose body may be `null`. ASP.NET sends `null` as a 204. */
export function markNullableBodies({ types, operations }: Draft): readonly Operation[] {
  const allowsNull = (shape: Shape | undefined): boolean => {
    if (shape?.kind === "ref") return allowsNull(types.get(shape.name)?.shape);
    if (shape?.kind === "refined") return allowsNull(shape.base);
    if (shape?.kind === "union") return shape.members.some(allowsNull);
    if (shape?.kind === "intersection") return shape.members.every(allowsNull);
    return shape?.kind === "nullable" || shape?.kind === "null";
  };
  const mark = (response: Response): Response =>
    response.status === "2XX" &&
    response.contents.some(({ kind, shape }) => kind !== "lines" && kind !== "events" && allowsNull(shape))
      ? { ...response, isNullable: true }
      : response;
  return operations.map((operation) => updated(operation, { responses: mapList(operation.responses, mark) }));
}
