// Finds the operations that a request may be for.
import type { ApiDescription, OperationDescription } from "../description.js";

export interface Match {
  readonly name: string;
  readonly operation: OperationDescription;
  /** The path parameters, still percent-encoded. */
  readonly texts: ReadonlyMap<string, string>;
  /** The request's path without the base URL's, and without a closing slash. */
  readonly path: string;
}

interface Route {
  readonly name: string;
  readonly operation: OperationDescription;
  readonly expression: RegExp;
  readonly names: readonly string[];
  /** The pairs that the path's own text puts in the query. */
  readonly query: readonly string[];
  /** Sorts a route with fixed text before one that has a parameter in that place. */
  readonly rank: string;
}

const trimmed = (path: string): string => path.replace(/\/$/, "");
const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

function routeOf(name: string, operation: OperationDescription): Route {
  const [path = "", query = ""] = operation.url.split("?");
  const spans = (parameter: string): boolean =>
    operation.parameters?.some((it) => it.in === "path" && it.name === parameter && it.spansSegments) === true;
  /** Nothing else tells where `{name}` ends in `{name}{extension}`. */
  const listed = (parameter: string): string | undefined => {
    const recipe = operation.parameters?.find((it) => it.in === "path" && it.name === parameter)?.recipe;
    const isAdjacent = path.includes(`}{${parameter}}`) && recipe?.kind === "enum";
    return isAdjacent ? recipe.values.map((value) => escaped(encodeURIComponent(`${value}`))).join("|") : undefined;
  };
  const names: string[] = [];
  const sourceOf = (template: string, any: string): string =>
    template
      .split(/\{([^{}]+)\}/)
      .map((part, index) =>
        index % 2 ? names.push(part) && (spans(part) ? "(.+)" : `(${listed(part) ?? any})`) : escaped(part),
      )
      .join("");
  const pairs = query.split("&").filter(Boolean);
  const segments = trimmed(path).split("/");
  const rankOf = (segment: string): number =>
    segment.includes("{") ? Math.max(1, 9 - segment.replace(/\{[^{}]+\}/g, "").length) : 0;
  const source = `^${sourceOf(trimmed(path), "[^/]+")}$`;
  const rank = `${Number(names.some(spans))}${segments.map(rankOf).join("")} ${999 - pairs.length}`;
  return { name, operation, expression: new RegExp(source), names, query: pairs, rank };
}

function match({ name, operation, expression, names, query }: Route, path: string, url: URL): Match | undefined {
  const found = expression.exec(path);
  if (!found) return undefined;
  const texts = new Map(names.map((it, index) => [it, found[index + 1] as string]));
  const sent = url.search.slice(1).split("&");
  for (const pair of query) {
    const [, start = pair, parameter] = /^([^{]*)\{([^{}]+)\}$/.exec(pair) ?? [];
    const actual = sent.find((it) => (parameter ? it.startsWith(start) : it === pair || it === `${pair}=`));
    if (actual === undefined) return undefined;
    if (parameter) texts.set(parameter, actual.slice(start.length));
  }
  return { name, operation, texts, path };
}

/** Where a developer's own server is, and the names that are kept for tests. */
const LOCAL = /^(?:127\.[\d.]+|\[::1\]|(?:.+\.)?(?:localhost|test))$/;
const NO_ORIGIN = "http://relative.invalid";

/** What a page loads beside its data: modules, styles, pictures and fonts, and the paths of Vite and Next.js. */
const PAGE_FILE =
  /^\/(?:@(?:vite|id|fs)\/|@react-refresh$|_next\/|node_modules\/)|\.(?:[cm]?[jt]sx?|vue|svelte|s?css|less|html|map|wasm|webmanifest|png|jpe?g|gif|svg|webp|avif|ico|woff2?|[ot]tf)$/i;

const pageOrigin = (): string | undefined => (globalThis as { location?: { origin?: string } }).location?.origin;

/**
 * The client may have a base path that the spec does not name, such as a proxy's `/api`. That ends before a segment
 * that begins a route or looks like an ID, so that `/owners/9/pets/1` is not taken for `/pets/1`.
 */
function possibleBasesOf(path: string, routes: readonly Route[]): string[] {
  const starts = new Set(routes.map(({ operation }) => operation.url.split(/[/?]/)[1]));
  const segments = path.split("/");
  const end = segments.findIndex((it, index) => index > 0 && (starts.has(it) || /^\d+$|^[\da-f-]{24,}$/i.test(it)));
  const count = end >= 0 ? end : segments.length - Number(!starts.has(""));
  return segments.slice(0, count).map((_, index) => segments.slice(0, index + 1).join("/"));
}

export interface Router {
  /**
   * The operations that fit, the likeliest first. `isAddressed` says that the request is known to be for this API,
   * whatever its origin and its base path.
   */
  find(method: string, url: URL, isAddressed: boolean): Match[];
}

export function routerFor({ operations, servers }: ApiDescription, baseUrl: string | undefined): Router {
  const routes = Object.entries(operations)
    .map(([name, operation]) => routeOf(name, operation))
    .sort((a, b) => (a.rank < b.rank ? -1 : Number(a.rank > b.rank)));
  const bases = (baseUrl === undefined ? servers : [baseUrl]).flatMap((text) => {
    try {
      return [new URL(text, NO_ORIGIN)];
    } catch {
      return [];
    }
  });
  const isOurs = (url: URL): boolean => {
    if (bases.length === 0 || bases.some(({ origin }) => origin === url.origin)) return true;
    const page = pageOrigin();
    if (bases.some(({ origin }) => origin === NO_ORIGIN) && page === undefined) return true;
    const mayBeLocal = baseUrl === undefined || bases[0]?.origin === NO_ORIGIN;
    return mayBeLocal && (url.origin === page || (baseUrl === undefined && LOCAL.test(url.hostname)));
  };
  /**
   * At the root of the page's origin, `/{owner}/{repo}` would also fit `/src/main.tsx`. A route takes such a path only
   * if it spells out the file's ending, or if it starts with fixed text and the API is known to be at that root.
   */
  const mayTakeFile = ({ operation }: Route, url: URL): boolean => {
    const [path = ""] = operation.url.split("?");
    const isRoot = ({ origin, pathname }: URL): boolean => pathname === "/" && [NO_ORIGIN, url.origin].includes(origin);
    return PAGE_FILE.test(path) || (!path.startsWith("/{") && (bases.length === 0 || bases.some(isRoot)));
  };

  return {
    find(method: string, url: URL, isAddressed: boolean): Match[] {
      if (!isAddressed && !isOurs(url)) return [];
      const whole = trimmed(url.pathname);
      const isPageFile = !isAddressed && method === "GET" && url.origin === pageOrigin() && PAGE_FILE.test(whole);
      const prefixes = bases.map(({ pathname }) => trimmed(pathname)).sort((a, b) => b.length - a.length);
      if (baseUrl === undefined) prefixes.push("");
      if (isAddressed) prefixes.push(...possibleBasesOf(whole, routes));
      for (const prefix of prefixes.filter((it) => `${whole}/`.startsWith(`${it}/`))) {
        const fitting = routes.filter(
          (route) => route.operation.method === method && (!isPageFile || prefix !== "" || mayTakeFile(route, url)),
        );
        const matches = fitting.flatMap((route) => match(route, whole.slice(prefix.length), url) ?? []);
        // A closing slash counts only where the spec has the path both with and without it.
        const hasSameEnd = ({ operation }: Match): boolean =>
          /\/(?:\?|$)/.test(operation.url) === url.pathname.endsWith("/");
        const isShadowed = (it: Match): boolean =>
          !hasSameEnd(it) &&
          matches.some((other) => hasSameEnd(other) && trimmed(other.operation.url) === trimmed(it.operation.url));
        if (matches.length > 0) return matches.filter((it) => !isShadowed(it));
      }
      return [];
    },
  };
}
