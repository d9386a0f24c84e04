// Paths as collections, and the parameters that select from them.

import { memoizedByText } from "../collections/memoized.js";
import { byText } from "../model/names.js";
import type { Api, Operation, Parameter } from "../normalize/api.js";
import { COLLECTION_VERBS } from "./vocabulary.js";
import { nounOfName } from "./words.js";

export interface Route {
  /** The collection's path, with its parameters blanked: `/users/{}/orders`. */
  readonly path: string;
  /** Empty when the path ends in a parameter. */
  readonly noun: string;
  /** The noun of a fixed segment just before: "issue" in `/issues/comments`. */
  readonly section: string;
  /** The noun of the nearest fixed segment before, past any parameters. */
  readonly parent: string;
  readonly onCollection: Operation[];
  readonly onItem: Operation[];
  /** The selecting parameter of each operation on an item, or beneath one. */
  readonly uses: Parameter[];
}

function segmentsOf(path: string): string[] {
  return path
    .replace(/[?#].*/, "")
    .replace(/\.(?:json|xml|\{\w+\})$/, "")
    .replace(/\('?(\{[^{}]+\})'?\)/g, "/$1")
    .replace(/\}:/g, "}/:")
    .split("/")
    .filter(Boolean);
}

function segmentNoun(segment = ""): string {
  return /[{]|^(?:v?[\d.]+\w*|api|rest)$/i.test(segment) ? "" : nounOfName(segment);
}

const blanked = memoizedByText((segment) => segment.replace(/\{[^{}]*\}/g, "{}"));

export function routesOf({ operations }: Api): Route[] {
  const routes = new Map<string, Route>();
  const routeAt = (segments: readonly string[]): Route => {
    const path = `/${segments.join("/")}`;
    const route = routes.get(path) ?? {
      path,
      noun: segmentNoun(segments.at(-1)),
      section: segmentNoun(segments.at(-2)),
      parent: segmentNoun(segments.slice(0, -1).findLast((segment) => segment !== "{}")),
      onCollection: [],
      onItem: [],
      uses: [],
    };
    routes.set(path, route);
    return route;
  };
  for (const operation of operations) {
    const written = segmentsOf(operation.path);
    const segments = written.map(blanked);
    for (let index = segments.indexOf("{}"); index !== -1; index = segments.indexOf("{}", index + 1)) {
      const route = routeAt(segments.slice(0, index));
      const parameter = operation.parameters.find((it) => it.in === "path" && `{${it.name}}` === written[index]);
      // A parameter that the spec forgot to declare has no place to brand.
      if (parameter && parameter.at !== operation.at) route.uses.push(parameter);
      if (index === segments.length - 1) route.onItem.push(operation);
    }
    const isVerb = COLLECTION_VERBS.has(segments.at(-1) ?? "") && segmentNoun(segments.at(-2)) !== "";
    routeAt(isVerb ? segments.slice(0, -1) : segments).onCollection.push(operation);
  }
  return [...routes.values()].sort((a, b) => byText(a.path, b.path));
}
