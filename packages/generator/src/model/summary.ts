// Most passes concern few types. One walk over a shape tells all of them whether they can skip it.
import type { Property, Shape } from "./shape.js";
import { visit } from "./walk.js";

export interface Summary {
  /** The names that it refers to, a brand's parents among them. */
  readonly references: ReadonlySet<string>;
  readonly hasBrand: boolean;
  readonly hasTagged: boolean;
  readonly hasBinary: boolean;
  /** Some property is `readOnly` or `writeOnly`. */
  readonly hasAccess: boolean;
}

const PLAIN: Summary = { references: new Set(), hasBrand: false, hasTagged: false, hasBinary: false, hasAccess: false };

/** Shapes are immutable, so a summary holds until a pass replaces its shape. */
const known = new WeakMap<Shape, Summary>();

function isRestricted({ access }: Property): boolean {
  return access !== undefined;
}

export class TooManyParts extends Error {}

/** What is written inside a shape. A part that stands in many places counts against `maxParts` in each. */
export function summaryOf(shape: Shape, maxParts = Infinity): Summary {
  if (shape.kind === "string" || shape.kind === "number" || shape.kind === "enum") return PLAIN;
  return known.get(shape) ?? summarize(shape, maxParts);
}

function summarize(shape: Shape, maxParts: number): Summary {
  const references = new Set<string>();
  const summary = { references, hasBrand: false, hasTagged: false, hasBinary: false, hasAccess: false };
  let parts = 0;
  visit(shape, (part) => {
    if (++parts > maxParts) throw new TooManyParts();
    switch (part.kind) {
      case "string":
        break;
      case "ref":
        references.add(part.name);
        break;
      case "object":
        summary.hasAccess ||= part.properties.some(isRestricted);
        break;
      case "brand":
        summary.hasBrand = true;
        for (const parent of part.parents) references.add(parent);
        break;
      case "tagged":
        summary.hasTagged = true;
        break;
      case "binary":
        summary.hasBinary = true;
    }
  });
  known.set(shape, summary);
  return summary;
}
