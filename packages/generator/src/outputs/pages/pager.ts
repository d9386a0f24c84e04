import { entry, literal } from "../../emit/encoders.js";
import { bracketed } from "../../emit/layout.js";
import type { Operation } from "../../model/model.js";
import type { Pagination } from "../../pagination/index.js";

const PAGERS: Record<Pagination["style"], string> = {
  cursor: "cursorPager",
  "last-item": "lastItemPager",
  offset: "offsetPager",
  page: "pageNumberPager",
  "next-url": "nextUrlPager",
  "link-header": "linkHeaderPager",
};

const CREDENTIAL = /^(?:(?:api|access|auth|oauth|subscription)[-_]?)?(?:key|token)$/i;

/** An expression that gives the runtime's `Pager`. `indent` is that of the line on which it starts. */
export function printPager(operation: Operation, { style, ...layout }: Pagination, indent = "  "): string {
  const followsLinks = style === "next-url" || style === "link-header";
  const keep = operation.parameters
    .filter((it) => followsLinks && it.in === "query" && (it.required || CREDENTIAL.test(it.name)))
    .map(({ name }) => name);
  const fields = { route: `${operation.method} ${operation.url}`, ...layout, ...(keep.length > 0 && { keep }) };
  const entries = Object.entries(fields).flatMap(([name, it]) => (it === undefined ? [] : entry(name, literal(it))));
  return `$.${PAGERS[style]}(${bracketed("{", entries, indent)})`;
}

/** The type of an item, in a file that imports the operations as `$api`. */
export function itemType({ resultName }: Operation, { items }: Pagination): string {
  return `$.ItemAt<$.DataOf<$api.${resultName}>, ${literal(items)}>`;
}
