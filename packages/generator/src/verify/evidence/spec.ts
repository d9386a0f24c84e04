import { Findings } from "../../diagnostics/findings.js";
import { type Documents, isObject } from "../../load/documents.js";
import type { Model, Operation, Response } from "../../model/model.js";
import type { Shape } from "../../model/shape.js";
import type { Api, Server } from "../../normalize/api.js";
import { normalize } from "../../normalize/index.js";
import { routeOf } from "../judge/spec.js";
import { Router } from "./router.js";

/** What the sources of evidence need to know of the spec. */
export interface Spec {
  readonly model: Model;
  readonly documents: Documents;
  /** Every operation as it is written, with the model's unless that is left out. */
  readonly operations: readonly { readonly written: Api["operations"][number]; readonly kept: Operation | undefined }[];
  readonly router: Router;
  /** The URLs of all declared servers. A variable in the host is written as `*`, besides its default. */
  readonly servers: readonly string[];
  readonly shapes: ReadonlyMap<string, Shape>;
}

export function specOf(model: Model, documents: Documents): Spec {
  const kept = new Map(model.operations.map((operation) => [routeOf(operation), operation]));
  const all = normalize(documents, new Findings())?.operations ?? [];
  const operations = all.map((written) => ({ written, kept: kept.get(routeOf(written)) }));
  const routes = operations.map(({ written: { method, path }, kept: operation }) => ({
    method,
    template: operation?.url ?? path,
    operation,
  }));
  const read = [model.server, ...all.map(({ server }) => server)].flatMap((it) => (it ? serverUrlOf(it) : []));
  const servers = [...new Set([...read, ...listedServers(documents)])];
  return { model, documents, operations, router: new Router(routes), servers, shapes: shapesOf(model) };
}

export function shapesOf({ types }: Model): Map<string, Shape> {
  return new Map(types.map(({ name, shape }) => [name, shape]));
}

export function serverUrlOf({ url, variables }: Server): string {
  return variables.reduce((text, variable) => text.replaceAll(`{${variable.name}}`, variable.default), url);
}

/** The host, if it names one, and the path of a server's URL. */
export function partsOf(server: string): { host: string | undefined; path: string } {
  const [, host, path = ""] = /^(?:(?:[^/]*:)?\/\/([^/]*))?([^?#]*)/.exec(server) ?? [];
  return { host: host?.toLowerCase().replace(/:(?:80|443)$/, ""), path: path.replace(/^\.(?=\/|$)/, "") };
}

/** The response that the client picks for a status. */
export function responseFor({ responses }: Operation, status: number): Response | undefined {
  const keys = [String(status), `${Math.floor(status / 100)}XX`, status > 299 ? "default" : ""];
  return keys.flatMap((key) => responses.filter((response) => response.status === key))[0];
}

/** The model keeps only the first server, and a recording may come from any. */
function listedServers({ root }: Documents): string[] {
  return (Array.isArray(root.servers) ? root.servers.filter(isObject) : []).flatMap(({ url, variables }) => {
    const filled = (text: string): string =>
      text.replace(/\{([^{}]+)\}/g, (_, name: string) => {
        const variable = isObject(variables) ? variables[name] : undefined;
        return isObject(variable) ? String(variable.default) : "*";
      });
    if (typeof url !== "string") return [];
    return [filled(url), filled(url.replace(/(?<=\/\/[^/]*)\{[^{}]+\}(?=[^/]*\.\w+\.\w)/g, "*"))];
  });
}
