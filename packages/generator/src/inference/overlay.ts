// Prints inferred brands as an OpenAPI Overlay.
import { keysOf, type Place } from "../diagnostics/findings.js";
import { documentKeyOf } from "../diagnostics/location.js";
import { type Documents, isObject } from "../load/documents.js";
import { flow, nameLiteral, quoted } from "../load/overlay/print.js";
import { valuesOnPathTo } from "../load/references/path-to-place.js";
import { type InferredBrand, updateOf } from "./updates.js";

/** A parameter is picked by its name or reference, which outlives a change to the order of the list. */
function elementSelector(list: readonly unknown[], index: number, isParameters: boolean): string {
  const element = list[index];
  if (!isParameters || !isObject(element)) return `[${index}]`;
  const keys = "$ref" in element ? ["$ref"] : ["name", "in"];
  const twins = list.filter((other) => isObject(other) && keys.every((key) => other[key] === element[key]));
  if (twins.length > 1 || keys.some((key) => typeof element[key] !== "string")) return `[${index}]`;
  const tests = keys.map(
    (key) => `@${key === "$ref" ? "['$ref']" : `.${key}`} == ${nameLiteral(String(element[key]))}`,
  );
  return `[?${tests.join(" && ")}]`;
}

/** An RFC 9535 query for exactly one place. */
function targetOf(at: Place, documents: Documents): string {
  const trail = valuesOnPathTo(at, documents);
  const keys = keysOf(at);
  const steps = keys.map((key, depth) => {
    const holder = trail[depth];
    if (Array.isArray(holder)) return elementSelector(holder, Number(key), keys[depth - 1] === "parameters");
    return /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${nameLiteral(key)}]`;
  });
  return `$${steps.join("")}`;
}

function actionOf(brand: InferredBrand, documents: Documents): string[] {
  const document = documentKeyOf(brand.at);
  return [
    `- target: ${quoted(targetOf(brand.at, documents))}`,
    ...(document ? [`  x-document: ${quoted(document)}`] : []),
    `  description: ${quoted(brand.reason)}`,
    `  update: ${flow(updateOf(brand))}`,
  ];
}

/** The actions, under a heading for each brand. Every line starts with `prefix`. */
function sectionsOf(brands: readonly InferredBrand[], documents: Documents, prefix: string): string[] {
  return brands.flatMap((brand, index) => {
    const heading =
      brand.name === brands[index - 1]?.name ? [] : [...(index > 0 ? [""] : []), `${prefix}# ${brand.name}`];
    return [...heading, ...actionOf(brand, documents).map((line) => prefix + line)];
  });
}

// Like the headings below it, this is still a comment after an editor has uncommented the whole section.
const PLAIN_HEADING = [
  "",
  "  # # These places look like IDs and were left plain. Each has a best guess, which may be wrong.",
  "  # # To brand a place, uncomment its action.",
  "",
];

/** The `plain` places are printed as comments, so they change nothing until someone switches them on. */
export function overlayOf(
  brands: readonly InferredBrand[],
  documents: Documents,
  plain: readonly InferredBrand[] = [],
): string {
  const head = ["overlay: 1.0.0", "info:", "  title: Inferred brands", "  version: 1.0.0", "actions:"];
  // An Overlay needs at least one action.
  const idle = ["  - target: $", "    description: No brands were inferred.", "    update: {}"];
  const actions = brands.length > 0 ? sectionsOf(brands, documents, "  ") : idle;
  const offers = plain.length > 0 ? [...PLAIN_HEADING, ...sectionsOf(plain, documents, "  # ")] : [];
  return `${[...head, ...actions, ...offers].join("\n")}\n`;
}
