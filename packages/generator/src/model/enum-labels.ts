// Decides where the names and descriptions of an enum's values go: into `X.named`, or into a comment.
import type { Doc, EnumLabel, Schema } from "../normalize/schema.js";
import type { NamedValue } from "./model.js";
import { Names, typeName } from "./names.js";
import { type EnumShape, NONE, type Shape } from "./shape.js";

/** The labels of the values that an enum has kept. Where schemas are merged, the last to label a value wins. */
export function labelsFor(values: readonly unknown[], atoms: readonly Schema[]): Pick<EnumShape, "labels"> {
  if (!atoms.some((atom) => atom.labels)) return {};
  // A value may have changed its type since it was read, as a number does that becomes a bigint.
  const exact = new Set(values);
  const byText = new Map(values.filter((it) => typeof it !== "object").map((value) => [String(value), value]));
  const labels: EnumLabel[] = [];
  for (const atom of [...atoms].reverse()) {
    const labelled = new Set(labels.map(({ value }) => value));
    for (const label of atom.labels ?? NONE) {
      const value = exact.has(label.value) ? label.value : byText.get(String(label.value));
      if (value !== undefined && !labelled.has(value)) labels.push({ ...label, value });
    }
  }
  return labels.length > 0 ? { labels } : {};
}

/** The members of `X.named`. A name that is an identifier stays as it is, and a phrase becomes one. */
export function namedValuesOf({ labels = NONE }: EnumShape): NamedValue[] {
  const distinct = new Map(labels.filter(({ name }) => name).map((it) => [`${it.name}\0${String(it.value)}`, it]));
  const requests = [...distinct.values()].map((owner, index) => {
    const { name: written = "" } = owner;
    const wanted = /^[A-Za-z_$][\w$]*$/.test(written) ? written : typeName(written) || written;
    return { owner, written, wanted, rank: String(index).padStart(9, "0") };
  });
  const names = new Names().grant(requests);
  return requests.map(({ owner, written, wanted }) => ({
    name: names.get(owner) as string,
    value: owner.value as NamedValue["value"],
    doc: {
      text: owner.text ?? (written === wanted ? undefined : written),
      deprecated: owner.deprecated,
      default: undefined,
    },
  }));
}

function inlineLabels(shape: Shape): readonly EnumLabel[] {
  switch (shape.kind) {
    case "enum":
      return shape.labels ?? NONE;
    case "nullable":
    case "refined":
    case "brand":
      return inlineLabels(shape.base);
    case "array":
      return inlineLabels(shape.items);
    case "object":
      return shape.rest ? inlineLabels(shape.rest) : NONE;
    case "union":
      return shape.members.flatMap(inlineLabels);
    default:
      return NONE;
  }
}

/** A description with a list of the labels in a shape. With `hasNamed`, those that `X.named` shows are left out. */
export function docWithLabels(doc: Doc | undefined, shape: Shape, hasNamed = false): Doc | undefined {
  const all = inlineLabels(shape);
  const labels = hasNamed ? all.filter(({ name }) => !name) : all;
  if (labels.length === 0) return doc;
  const lines = labels.map(({ value, name, text, deprecated }) => {
    const spelled = typeof value === "string" ? JSON.stringify(value) : String(value);
    const notes = [name !== value && name, deprecated && "deprecated"].filter(Boolean).join(", ");
    return `- \`${spelled}\`${notes && ` (${notes})`}${text ? `: ${text.replace(/\s+/g, " ")}` : ""}`;
  });
  const text = [doc?.text, lines.join("\n")].filter(Boolean).join("\n\n");
  return { deprecated: false, default: undefined, ...doc, text };
}
