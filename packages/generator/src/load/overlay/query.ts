import {
  JSONPathEnvironment,
  JSONPathError,
  JSONPathNode,
  type JSONPathQuery,
  type JSONValue,
  jsonpath,
} from "json-p3";
import type { Findings, Place } from "../../diagnostics/findings.js";
import { nearest } from "../../diagnostics/suggest.js";
import { isObject } from "../documents.js";
import { MAX_DEPTH } from "../limits.js";

// The library's own limit for `..` is 50 levels, which real specs pass.
const environment = new JSONPathEnvironment({ maxRecursionDepth: MAX_DEPTH + 2 });

export function compileQuery(text: string, at: Place, findings: Findings): JSONPathQuery | undefined {
  try {
    return environment.compile(text.trim());
  } catch (error) {
    const cause =
      error instanceof JSONPathError
        ? `${error.message.replace(/ \('.*':-?\d+\)$/s, "")}, at character ${Math.max(0, error.token.index) + 1}`
        : "it cannot be parsed";
    const mend = text.trim().startsWith("$")
      ? "Put a name that is not a plain word in brackets, as in $.paths['/pets'].get.responses['200']."
      : "A JSONPath begins with $, as in $.components.schemas.Pet.";
    findings.error("invalid-jsonpath", at, `${text} is not an RFC 9535 JSONPath: ${cause}.`, mend);
    return undefined;
  }
}

/** Each node once, though a query such as `$['a','a']` lists it twice. */
export function select(path: JSONPathQuery, root: unknown): JSONPathNode[] {
  const nodes = [...path.lazyQuery(root as JSONValue)];
  if (nodes.length < 2) return nodes;
  return [...new Map(nodes.map((node) => [JSON.stringify(node.location), node])).values()];
}

/** For a query that selects nothing, names the first segment that has no match, and suggests a correction. */
export function explainMiss(path: JSONPathQuery, root: unknown): string {
  let nodes = [new JSONPathNode(root as JSONValue, [], root as JSONValue)];
  let reached = "$";
  for (const segment of path.segments) {
    const next = [...segment.lazyResolve(nodes)];
    if (next.length > 0) {
      nodes = next;
      reached += segment.toString();
      continue;
    }
    const [selector] = segment.selectors;
    const objects = nodes.map((node): unknown => node.value).filter(isObject);
    if (!(selector instanceof jsonpath.selectors.NameSelector)) return `Nothing in ${reached} matches ${segment}.`;
    const lacks = `${reached} has no "${selector.name}".`;
    const guess = nearest(selector.name, new Set(objects.flatMap(Object.keys)));
    if (guess !== undefined) return `${lacks} Did you mean "${guess}"?`;
    const reference = objects.map((object) => object.$ref).find((text) => typeof text === "string");
    if (reference === undefined) return lacks;
    const way = reference.startsWith("#") ? "target what it points at" : 'name that file in "x-document"';
    return `${lacks} Its $ref to "${reference}" is not followed: ${way}.`;
  }
  return "Correct it, or delete the action.";
}
