import { groupBy } from "../../collections/group-by.js";
import { nounOfName } from "../../inference/words.js";
import type { Operation } from "../../model/model.js";
import type { OperationDescription, ParameterDescription } from "../runtime.js";

export interface Endpoint {
  readonly operation: Operation;
  readonly description: OperationDescription;
  readonly route: Route;
}

/** A path, and the operations on it. */
export interface Route {
  /** Without the names of parameters, a closing slash or an extension, so that `/pets/{id}.json` lies under `/pets`. */
  readonly key: string;
  readonly parentKey: string;
  /** The singular of its last fixed segment. */
  readonly noun: string;
  readonly endsInParameter: boolean;
  readonly endpoints: Endpoint[];
}

function segmentsOf(url: string): string[] {
  return url
    .replace(/\?.*/, "")
    .replace(/(?:\.(?:json|\{format\})|\/)$/, "")
    .split("/");
}

const keyOf = (segments: readonly string[]): string => segments.join("/").replace(/\{[^{}]+\}/g, "{}");

/** The shortest come first. */
export function routesOf(described: ReadonlyMap<Operation, OperationDescription>): Route[] {
  const groups = groupBy(described, ([{ url }]) => [keyOf(segmentsOf(url))]);
  const routes = [...groups].map(([key, members]): Route => {
    const segments = key.split("/");
    const noun = nounOfName(segments.findLast((it) => !it.includes("{")) ?? "");
    const route: Route = {
      key,
      parentKey: keyOf(segments.slice(0, -1)),
      noun,
      endsInParameter: segments.at(-1) === "{}",
      endpoints: [],
    };
    route.endpoints.push(...members.map(([operation, description]) => ({ operation, description, route })));
    return route;
  });
  return routes.sort((a, b) => a.key.split("/").length - b.key.split("/").length);
}

/** Each path parameter that fills a whole segment, with the key of the route that ends in it. */
export function stepsOf({ description: { url, parameters = [] } }: Endpoint): [key: string, ParameterDescription][] {
  return segmentsOf(url).flatMap((segment, index, all): [string, ParameterDescription][] => {
    const name = /^\{([^{}]+)\}(?::\w+)?$/.exec(segment)?.[1];
    const parameter = parameters.find((it) => it.in === "path" && it.name === name);
    return parameter ? [[keyOf([...all.slice(0, index), "{}"]), parameter]] : [];
  });
}

export function endpointFor(route: Route | undefined, method: string): Endpoint | undefined {
  return route?.endpoints.find(({ description }) => description.method === method);
}
