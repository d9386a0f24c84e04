// How generated code describes the way an operation pages. Each style is a function that gives a `Pager`.
import type { Args } from "../client/operation.js";
import type { RequestOptions } from "../client/options.js";
import { own } from "../client/values.js";

/** The keys that lead to a value. */
export type Path = readonly string[];

/** A page after the first, as plain JSON. */
export interface PagePosition {
  /** The cursor, offset, page number or link. */
  readonly at: string | number;
  /** How many items the earlier pages held. */
  readonly seen: number;
  /** A hash of the items of the page before, which shows when a server sends them again. */
  readonly previous: number;
}

/** Names a page. `null` is the first, which the caller's own arguments ask for. */
export type PageParam = PagePosition | null;

/** A successful result. */
export interface Page {
  readonly status: number;
  readonly data: unknown;
  readonly response: Response;
}

/** What a style knows when it looks for the next page. */
export interface Progress {
  readonly page: Page;
  readonly items: readonly unknown[];
  readonly args: Args | undefined;
  /** How this page was asked for, unless it is the first. */
  readonly at: string | number | undefined;
  /** How many items have arrived, with this page's. */
  readonly seen: number;
  /** Whether the response says that more pages follow, if it says. */
  readonly hasMore: boolean | undefined;
}

export interface PageLayout {
  /** The method and the path template. */
  readonly route: string;
  readonly items: Path;
  readonly hasMore?: Path;
}

export interface Pager extends PageLayout {
  /** The client counts the position itself, so it moves on even if the server ignores it. */
  readonly counts?: boolean;
  /** The arguments and options that ask for a page. `middleware` is what the call would otherwise use. */
  request(at: string | number, args: Args | undefined, options: RequestOptions): [Args, RequestOptions];
  /** The position of the next page, nothing at the end, or the reason why the response leads nowhere. */
  next(progress: Progress): string | number | undefined | { readonly problem: string };
}

export function valueAt(holder: unknown, path: Path | undefined): unknown {
  return path?.reduce(own, holder);
}

/** A copy with one value replaced. */
export function withValue(holder: unknown, [key, ...rest]: Path, value: unknown): unknown {
  return key === undefined ? value : { ...(holder as object), [key]: withValue(own(holder, key), rest, value) };
}
