// Finds where the API is among all the hosts and paths that a browser recorded.
import { isObject } from "../../load/documents.js";
import type { Operation } from "../../model/model.js";
import type { Shape } from "../../model/shape.js";
import { alternativesOf } from "./alternatives.js";
import { printablePath } from "./credentials.js";
import { badRecording } from "./evidence.js";
import { parseJson } from "./har-entries.js";
import { bodyOf, type HarEntry } from "./har-entry.js";
import { segmentsOf } from "./router.js";
import { partsOf, responseFor, type Spec } from "./spec.js";

export interface BaseUrls {
  /** Without an origin, a prefix holds on every host. */
  readonly chosen: readonly { readonly origin?: string; readonly prefix: readonly string[] }[];
  /** The best base URL of each other host where a path matched. */
  readonly others: readonly string[];
}

interface Candidate {
  readonly origin: string;
  readonly prefix: readonly string[];
  readonly templates: Set<string>;
  /** A body had mostly the property names that the spec gives it. */
  resembles: boolean;
  bodiesTried: number;
}

const MAX_PREFIX = 8;
const MAX_CANDIDATES = 10_000;
const MAX_BODIES_TRIED = 20;
/** When this many operations match on one host, it is unlikely to be by chance. */
const MIN_MATCHING_OPERATIONS = 3;
const LOCAL = /^(?:[^.]+|127\..*|0\.0\.0\.0|10\.[\d.]+|192\.168\.[\d.]+|.*\.(?:localhost|local|test|internal))$/;

export function namedBaseUrls(urls: readonly string[]): BaseUrls {
  const chosen = urls.map((url) => ({
    ...(!url.startsWith("/") && { origin: new URL(url).origin }),
    prefix: segmentsOf(partsOf(url).path),
  }));
  return { chosen, others: [] };
}

export class BaseUrlFinder {
  readonly #spec: Spec;
  readonly #candidates = new Map<string, Candidate>();
  readonly #origins = new Set<string>();

  constructor(spec: Spec) {
    this.#spec = spec;
  }

  async add(entry: HarEntry, folder: string): Promise<void> {
    const { method, url, status } = entry;
    const segments = segmentsOf(url.pathname);
    if (!entry.isAsset) this.#origins.add(url.origin);
    for (let length = 0; length <= Math.min(segments.length, MAX_PREFIX); length++) {
      const route = this.#spec.router.match(method, segments.slice(length), url);
      if (!route) continue;
      const contents = (route.operation && responseFor(route.operation, status)?.contents) ?? [];
      // A single-page app serves its page under the same paths as its API's, such as /pets/1.
      if (entry.isAsset && !contents.some(({ kind }) => kind === "blob" || kind === "text")) continue;
      const prefix = segments.slice(0, length);
      const key = `${url.origin}/${prefix.join("/")}`;
      const fresh = { origin: url.origin, prefix, templates: new Set<string>(), resembles: false, bodiesTried: 0 };
      const candidate = this.#candidates.get(key) ?? fresh;
      if (this.#candidates.size < MAX_CANDIDATES) this.#candidates.set(key, candidate);
      candidate.templates.add(route.template);
      if (!route.operation || candidate.resembles || candidate.bodiesTried++ >= MAX_BODIES_TRIED) continue;
      const found = await bodyOf(entry, folder);
      const json = typeof found === "string" ? undefined : parseJson(Buffer.from(found.body).toString());
      candidate.resembles = resembles(json, route.operation, status, this.#spec.shapes);
    }
  }

  /** The declared servers if the recording has any of them, and else the one base URL that fits best. */
  choose(file: string): BaseUrls {
    const servers = this.#spec.servers
      .map(partsOf)
      .map(({ host, path }) => ({ host, path: segmentsOf(path).join("/") }));
    const rated = [...this.#candidates.values()].map((candidate) => {
      const { host, hostname } = new URL(candidate.origin);
      const path = candidate.prefix.join("/");
      const isDeclared = servers.some((it) => it.host !== undefined && covers(it.host, host) && it.path === path);
      const isRelated =
        LOCAL.test(hostname) ||
        servers.some((it) => it.host && registrableDomainOf(it.host) === registrableDomainOf(host));
      const hasBasePath = servers.some((it) => it.path !== "" && `/${path}`.endsWith(`/${it.path}`));
      // A template without text of its own, such as /{id}, matches anywhere.
      const matches = [...candidate.templates].filter((it) => /\w/.test(it.replace(/\{[^{}]*\}/g, ""))).length;
      const isAlone = this.#origins.size === 1 && (hasBasePath || servers.every((it) => !it.host));
      const isPlausible =
        isDeclared || isRelated || isAlone || candidate.resembles || matches >= MIN_MATCHING_OPERATIONS;
      const rank = [isPlausible, candidate.resembles, isRelated, matches, hasBasePath].map(Number);
      return {
        ...candidate,
        isDeclared,
        isPlausible,
        rank,
        url: printablePath(candidate.prefix, [], candidate.origin),
      };
    });
    type Rated = (typeof rated)[number];
    const compare = (a: Rated, b: Rated): number =>
      b.rank.map((it, index) => it - (a.rank[index] ?? 0)).find(Boolean) ?? 0;
    rated.sort((a, b) => compare(a, b) || a.prefix.length - b.prefix.length);

    const declared = rated.filter(({ isDeclared }) => isDeclared).sort((a, b) => b.prefix.length - a.prefix.length);
    const [best] = rated;
    const chosen = declared.length > 0 || !best?.isPlausible ? declared : [best];
    const rivals = rated.filter((it) => best && it.origin !== best.origin && compare(it, best) === 0);
    if (declared.length === 0 && best?.isPlausible && rivals[0]) {
      const message = `The API may be at ${best.url} or at ${rivals[0].url}: their requests fit the spec equally well.`;
      throw badRecording(file, message, `Name it, as in --base-url ${best.url}. The flag may be repeated.`);
    }
    const others = new Map<string, string>();
    for (const { origin, url } of rated) {
      if (!others.has(origin) && !chosen.some((it) => it.origin === origin)) others.set(origin, url);
    }
    return { chosen, others: [...others.values()].slice(0, 5) };
  }
}

function covers(declared: string, host: string): boolean {
  return new RegExp(`^${declared.replace(/[^\w*]/g, "\\$&").replaceAll("*", "[\\w-]+")}$`).test(host);
}

/** The domain that one owner has: `example.com` for `api.example.com`, and `example.co.uk` likewise. */
function registrableDomainOf(host: string): string {
  return /[^.]+\.(?:(?:co|com|org|net|ac|gov)\.(?=\w\w$))?[^.]+$/.exec(host.replace(/:\d+$/, ""))?.[0] ?? host;
}

function resembles(json: unknown, operation: Operation, status: number, shapes: ReadonlyMap<string, Shape>): boolean {
  const value = Array.isArray(json) ? json[0] : json;
  if (!isObject(value)) return false;
  const names = new Set(
    (responseFor(operation, status === 304 ? 200 : status)?.contents ?? [])
      .flatMap(({ shape }) => alternativesOf(shape, shapes))
      .flatMap((shape) => (shape.kind === "array" ? alternativesOf(shape.items, shapes) : [shape]))
      .flatMap((shape) => (shape.kind === "object" ? shape.properties.map(({ name }) => name) : [])),
  );
  const keys = Object.keys(value);
  return keys.filter((key) => names.has(key)).length * 2 > keys.length;
}
