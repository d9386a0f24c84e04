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

/** What is written inside a shape. `onPart` is called for each part that has to be looked at. */
export function summaryOf(shape: Shape, onPart?: () => void): Summary {
  if (shape.kind === "string" || shape.kind === "number" || shape.kind === "enum") return PLAIN;
  return known.get(shape) ?? summarize(shape, onPart);
}

function summarize(shape: Shape, onPart: (() => void) | undefined): Summary {
  const references = new Set<string>();
  const summary = { references, hasBrand: false, hasTagged: false, hasBinary: false, hasAccess: false };
  visit(shape, (part) => {
    onPart?.();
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
