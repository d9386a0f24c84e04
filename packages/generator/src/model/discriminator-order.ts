import { type Draft, graphOf } from "./draft.js";
import type { Operation } from "./model.js";
import { byText } from "./names.js";
import type { Shape } from "./shape.js";
import { summaryOf } from "./summary.js";
import { append, reach, reversed, visit } from "./walk.js";

/** Tells each JSON body which of its properties are tags. Some servers, ASP.NET among them, need those first. */
export function markDiscriminatorProperties(draft: Draft): readonly Operation[] {
  const holders = new Map<string, string[]>();
  for (const { name, shape } of draft.types.values()) {
    if (!summaryOf(shape).hasTagged) continue;
    visit(shape, (inner) => {
      if (inner.kind !== "tagged") return;
      append(holders, inner.property, name);
      for (const variant of inner.variants)
        if (variant.shape.kind === "ref") append(holders, inner.property, variant.shape.name);
    });
  }
  const users = holders.size > 0 ? reversed(graphOf(draft.types.values())) : new Map();
  const reaching = [...holders].map(([property, names]) => [property, reach(names, users)] as const);
  const tagsIn = (shape: Shape): string[] => {
    const found = new Set<string>();
    visit(shape, (inner) => {
      if (inner.kind === "tagged") found.add(inner.property);
      if (inner.kind === "ref")
        for (const [property, names] of reaching) if (names.has(inner.name)) found.add(property);
    });
    return [...found].sort(byText);
  };
  return draft.operations.map((operation) => {
    const { body } = operation;
    if (!body) return operation;
    const contents = body.contents.map((it) => (it.kind === "json" ? { ...it, tagProperties: tagsIn(it.shape) } : it));
    return { ...operation, body: { ...body, contents } };
  });
}
