// The styles that name a page by one of the operation's arguments.
import type { Args } from "../client/operation.js";
import { type PageLayout, type Pager, type Path, valueAt, withValue } from "./pager.js";

interface ByArgument extends PageLayout {
  /** The place in the arguments, such as `["query", "cursor"]`. */
  readonly parameter: Path;
}

function pagerOf(layout: ByArgument, next: Pager["next"], counts = false): Pager {
  return {
    ...layout,
    counts,
    next,
    request: (at, args, options) => [withValue(args, layout.parameter, at) as Args, options],
  };
}

/** A bigint or a Date becomes text, which JSON can hold. */
function tokenOf(value: unknown): string | number | undefined {
  if (value instanceof Date) return value.toJSON();
  if (typeof value === "bigint") return `${value}`;
  return typeof value === "number" || (typeof value === "string" && value !== "") ? value : undefined;
}

function numberAt(holder: unknown, path: Path | undefined): number | undefined {
  const value = Number(tokenOf(valueAt(holder, path)));
  return Number.isInteger(value) ? value : undefined;
}

/** The response holds the value to send next. */
export function cursorPager(layout: ByArgument & { readonly next: Path }): Pager {
  return pagerOf(layout, ({ page, hasMore }) => {
    const cursor = valueAt(page.data, layout.next);
    // A spec may not say that its `next` is a whole link, which then carries the cursor.
    const query = typeof cursor === "string" && /^(?:https?:)?\/[^?#]*\?([^#]*)/.exec(cursor)?.[1];
    const carried = query && new URLSearchParams(query).get(layout.parameter.slice(1).join());
    if (carried) return carried;
    // Where cursors are numbers, 0 or -1 stands for none.
    return !hasMore && (cursor === 0 || cursor === -1) ? undefined : tokenOf(cursor);
  });
}

/** The ID of a page's last item asks for the items after it. */
export function lastItemPager(layout: ByArgument & { readonly id: Path; readonly before?: Path }): Pager {
  // A caller who asks for the items before an ID walks the other way, and `hasMore` then speaks of that way.
  const isBackwards = (args: unknown): boolean => tokenOf(valueAt(args, layout.before)) !== undefined;
  return {
    ...layout,
    next: ({ items, args }) => {
      if (items.length === 0) return undefined;
      const item = items[isBackwards(args) ? 0 : items.length - 1];
      return tokenOf(valueAt(item, layout.id)) ?? { problem: "the item that the next page follows has no ID" };
    },
    request: (at, args, options) => {
      const parameter = (isBackwards(args) && layout.before) || layout.parameter;
      return [withValue(args, parameter, at) as Args, options];
    },
  };
}

/** Moves on by the items that came, because a server may send fewer than were asked for. */
export function offsetPager(layout: ByArgument & { readonly first: number; readonly total?: Path }): Pager {
  const next: Pager["next"] = ({ page, items, args, at, hasMore }) => {
    const offset = Number(at ?? numberAt(args, layout.parameter) ?? layout.first) + items.length;
    // A total below what has arrived is no true total, so only an exact match ends the list.
    const isComplete = !hasMore && offset - layout.first === numberAt(page.data, layout.total);
    return items.length === 0 || isComplete ? undefined : offset;
  };
  return pagerOf(layout, next, true);
}

interface Numbered extends ByArgument {
  /** The number of the first page. Without it, `current` tells where the list began. */
  readonly first?: number;
  readonly current?: Path;
  readonly total?: Path;
  readonly totalPages?: Path;
}

export function pageNumberPager(layout: Numbered): Pager {
  const next: Pager["next"] = ({ page: { data }, items, args, at, seen, hasMore }) => {
    const known = at ?? numberAt(args, layout.parameter) ?? layout.first ?? numberAt(data, layout.current);
    if (known === undefined) return items.length > 0 ? { problem: "the page does not give its number" } : undefined;
    const number = Number(known);
    if (hasMore) return number + 1;
    if (seen === numberAt(data, layout.total)) return undefined;
    // Where the first number is not known, taking it as 1 could only end the list late.
    const count = number + 1 - (layout.first ?? 1);
    const totalPages = numberAt(data, layout.totalPages) ?? 0;
    if (count === totalPages && count > 0) return undefined;
    return items.length > 0 || (count < totalPages && seen > 0) ? number + 1 : undefined;
  };
  return pagerOf(layout, next, true);
}
