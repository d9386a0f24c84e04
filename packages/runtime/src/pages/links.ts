// The styles in which the server gives the next page's address.
import type { Middleware } from "../client/options.js";
import { type PageLayout, type Pager, type Path, type Progress, valueAt } from "./pager.js";

interface ByLink extends PageLayout {
  /** The query parameters that are still sent when a link lacks them: required ones, and credentials. */
  readonly keep?: Path;
}

function pairsOf(url: string): string[] {
  return (/\?([^#]*)/.exec(url)?.[1] ?? "").split("&").filter(Boolean);
}

function nameOf(pair: string): string {
  const [name = ""] = new URLSearchParams(pair).keys();
  return name;
}

/** The link's path if it names another resource under the base URL, and otherwise the operation's own. */
function pathFor(link: URL, own: string, route: string): string {
  const depth = route.replace(/\?.*/, "").split("/").length - 1;
  const base = depth > 0 ? own.split("/").slice(0, -depth).join("/") : own;
  const trimmed = (path: string): string => path.replace(/\/$/, "");
  // A server behind a proxy may know the operation under another prefix.
  if (trimmed(link.pathname).endsWith(trimmed(own.slice(base.length)))) return own;
  if (link.pathname.startsWith(`${base}/`)) return link.pathname;
  return link.search ? own : base + link.pathname;
}

/** Gives a request the link's query, spelled as the server wrote it. What the client wrote itself wins. */
function follow(link: string, route: string): Middleware {
  return (request, next) => {
    const url = new URL(request.url);
    const own = pairsOf(request.url);
    const names = own.map(nameOf);
    url.pathname = pathFor(new URL(link, request.url), url.pathname, route);
    url.search = [...pairsOf(link).filter((pair) => !names.includes(nameOf(pair))), ...own].join("&");
    return next(new Request(url.href, request));
  };
}

function linkPager(layout: ByLink, linkIn: (progress: Progress) => unknown): Pager {
  return {
    ...layout,
    next: (progress) => {
      const link = linkIn(progress);
      if (!link) return undefined;
      if (typeof link !== "string" || !/[/?]/.test(link)) return { problem: "the next link is no URL" };
      return link.replace(/^(?:[a-z][\w+.-]*:)?\/\/[^/?#]*\/*/i, "/");
    },
    request: (at, args, options) => {
      const linked = pairsOf(`${at}`).map(nameOf);
      const kept = (layout.keep ?? []).filter((name) => !linked.includes(name));
      const query = Object.fromEntries(kept.map((name) => [name, valueAt(args, ["query", name])]));
      // It comes first, so that the user's middleware sees the request that is sent.
      const middleware = [follow(`${at}`, layout.route), ...(options.middleware ?? [])];
      return [
        { ...args, query, querystring: undefined },
        { ...options, middleware },
      ];
    },
  };
}

/** The body holds the link, as text or as an object with an `href`. */
export function nextUrlPager(layout: ByLink & { readonly next: Path }): Pager {
  return linkPager(layout, ({ page }) => {
    const link = valueAt(page.data, layout.next);
    return typeof link === "object" ? valueAt(link, ["href"]) : link;
  });
}

/** The `Link` header of RFC 8288 holds it. */
export function linkHeaderPager(layout: ByLink): Pager {
  return linkPager(layout, ({ page }) => {
    const header = page.response.headers.get("link") ?? "";
    for (const [, target, parameters = ""] of header.matchAll(/<([^<>]*)>((?:"(?:\\.|[^"\\])*"|[^",<])*)/g)) {
      for (const [, name, value = ""] of parameters.matchAll(/;\s*([\w*-]+)\s*=\s*("(?:\\.|[^"\\])*"|[^;\s]*)/g)) {
        if (name?.toLowerCase() === "rel" && /(?:^|["\s])next(?:$|["\s])/i.test(value)) return target;
      }
    }
    return undefined;
  });
}
