import type { JSONPathQuery } from "json-p3";
import { type Findings, inside, type Place } from "../../diagnostics/findings.js";
import { nearest } from "../../diagnostics/suggest.js";
import { isObject, type JsonObject } from "../documents.js";
import type { Target } from "../references/document-cache.js";
import { compileQuery } from "./query.js";

export interface Query {
  readonly text: string;
  readonly path: JSONPathQuery;
  readonly at: Place;
}

export type Change =
  | { readonly kind: "remove" }
  | { readonly kind: "update"; readonly source: Target }
  | { readonly kind: "copy"; readonly from: Query };

export interface Action {
  readonly at: Place;
  readonly version: "1.0" | "1.1";
  readonly target: Query;
  readonly change: Change;
  /** The `x-document` that it applies to, in place of the root. */
  readonly document: string | undefined;
  readonly description: string | undefined;
  /** `x-verify`: it only admits what a server sent, and is skipped once the spec does that itself. */
  readonly isMend: boolean;
}

const FIELDS = ["target", "description", "update", "copy", "remove", "x-document", "x-verify"];

/** The actions of an overlay that can be applied. What is wrong with the rest is reported. */
export function actionsOf({ value, at }: Target, findings: Findings): Action[] {
  if (!isObject(value) || value.overlay === undefined) {
    const mend = 'An overlay has "overlay: 1.1.0", "info" and "actions" at its top.';
    findings.error("invalid-overlay", at, "This is not an OpenAPI Overlay.", mend);
    return [];
  }
  // Without quotes, YAML reads 1.0 as the number 1.
  const written = typeof value.overlay === "object" ? "" : String(value.overlay);
  const version = /^1(?:\.0(?:\.|$)|$)/.test(written) ? "1.0" : /^1\.1(?:\.|$)/.test(written) ? "1.1" : undefined;
  if (version === undefined) {
    const message = `The Overlay version ${JSON.stringify(value.overlay)} is not 1.0 or 1.1.`;
    findings.error("invalid-overlay", inside(at, "overlay"), message, 'Write "1.1.0".');
    return [];
  }
  const list = inside(at, "actions");
  if (!Array.isArray(value.actions)) {
    findings.error("invalid-overlay", list, '"actions" has to be a list.', 'Begin each action with "- target:".');
    return [];
  }
  return value.actions.flatMap((action, index) => actionOf(action, inside(list, index), version, findings) ?? []);
}

function actionOf(value: unknown, at: Place, version: Action["version"], findings: Findings): Action | undefined {
  if (!isObject(value)) {
    findings.error("invalid-overlay", at, 'An action has to be an object with a "target".');
    return undefined;
  }
  for (const key of Object.keys(value)) {
    if (FIELDS.includes(key)) continue;
    const guess = nearest(key, FIELDS);
    if (guess === undefined && key.startsWith("x-")) continue;
    const mend = guess ? `Did you mean "${guess}"?` : 'Indent it under "update", if it belongs to the spec.';
    findings.warn("unknown-key", inside(at, key), `"${key}" is no field of an action; it is ignored.`, mend);
  }
  const target = queryOf(value, "target", at, findings);
  const change = changeOf(value, at, findings);
  const document = value["x-document"];
  if (document !== undefined && typeof document !== "string") {
    findings.error("invalid-overlay", inside(at, "x-document"), '"x-document" has to be a path or a URL.');
    return undefined;
  }
  if (change?.kind === "copy" && version === "1.0") needsNewerVersion(change.from.at, '"copy"', findings);
  const description = typeof value.description === "string" ? value.description : undefined;
  return target && change && { at, version, target, change, document, description, isMend: value["x-verify"] === true };
}

function changeOf(action: JsonObject, at: Place, findings: Findings): Change | undefined {
  const { remove, update, copy } = action;
  if (remove === true) return { kind: "remove" };
  if (remove !== undefined && remove !== false) {
    const mend = 'To remove a member, name it in "target" and write "remove: true".';
    findings.error("invalid-overlay", inside(at, "remove"), '"remove" has to be true or false.', mend);
  } else if (update !== undefined && copy !== undefined) {
    const message = '"update" and "copy" cancel each other in one action.';
    findings.error("invalid-overlay", inside(at, "copy"), message, "Make two actions of it.");
  } else if (update !== undefined) {
    return { kind: "update", source: { value: update, at: inside(at, "update") } };
  } else if (copy !== undefined) {
    const from = queryOf(action, "copy", at, findings);
    return from && { kind: "copy", from };
  } else if (remove === undefined) {
    findings.warn("empty-action", at, "The action changes nothing.", 'Give it "update", "copy" or "remove: true".');
  }
  return undefined;
}

function queryOf(action: JsonObject, field: string, parent: Place, findings: Findings): Query | undefined {
  const [text, at] = [action[field], inside(parent, field)];
  if (typeof text !== "string") {
    findings.error("invalid-overlay", at, `"${field}" has to be a JSONPath, such as $.components.schemas.Pet.`);
    return undefined;
  }
  const path = compileQuery(text, at, findings);
  return path && { text, path, at };
}

export function needsNewerVersion(at: Place, feature: string, findings: Findings): void {
  const message = `Overlay 1.0 does not allow ${feature}; the action is applied as in 1.1.`;
  findings.warn("overlay-version", at, message, 'Write "overlay: 1.1.0".');
}
