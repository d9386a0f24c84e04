// Prints inferred brands as an OpenAPI Overlay.
import { keysOf, type Place } from "../diagnostics/findings.js";
import { type Documents, isObject } from "../load/documents.js";
import { flow, nameLiteral, quoted } from "../load/overlay/print.js";
import { documentKeyOf, type InferredBrand, trailTo, updateOf } from "./updates.js";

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
  const trail = trailTo(at, documents);
  const keys = keysOf(at);
  const steps = keys.map((key, depth) => {
    const holder = trail[depth];
    if (Array.isArray(holder)) return elementSelector(holder, Number(key), keys[depth - 1] === "parameters");
    return /^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `[${nameLiteral(key)}]`;
  });
  return `$${steps.join("")}`;
}

export function overlayOf(brands: readonly InferredBrand[], documents: Documents): string {
  const head = ["overlay: 1.0.0", "info:", "  title: Inferred brands", "  version: 1.0.0", "actions:"];
  // An Overlay needs at least one action.
  const idle = ["  - target: $", "    description: No brands were inferred.", "    update: {}"];
  const actions = brands.flatMap((brand, index) => {
    const document = documentKeyOf(brand.at);
    return [
      ...(brand.name === brands[index - 1]?.name ? [] : [...(index > 0 ? [""] : []), `  # ${brand.name}`]),
      `  - target: ${quoted(targetOf(brand.at, documents))}`,
      ...(document ? [`    x-document: ${quoted(document)}`] : []),
      `    description: ${quoted(brand.reason)}`,
      `    update: ${flow(updateOf(brand))}`,
    ];
  });
  return `${[...head, ...(brands.length > 0 ? actions : idle)].join("\n")}\n`;
}
