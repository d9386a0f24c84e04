// The styles in which the server names the next page: by a cursor, by a link, or by its last item.
import type { Operation } from "../model/model.js";
import { isSuccess } from "../model/operations/responses.js";
import { argumentOf, type Field, type Fields, wordOf } from "./fields.js";
import type { Pagination } from "./pagination.js";
import { only, type PagedResponse } from "./response.js";

const CURSOR =
  /^(?:(?:next|start|page|after|pagination)?cursor|(?:next|page|nextpage|pagination|paging|continuation|skip)token|continuation|continue|(?:next|page)?marker|(?:page|starting|start)?after|next(?:page)?|pagekey|scrollid)$/;
/** These carry a cursor only when the response has a field of the same name, after `next`. */
const POSITION = /^(?:page(?:number)?|offset|start(?:index|key|at)?|token|from)$/;
const NEXT_CURSOR = /^(?:next(?:page)?(?:cursor|token|marker)|(?:end|after)cursor|cursornext|continuationtoken)$/;
const NEXT_LINK = /^(?:(?:odata)?next(?:page|records)?(?:link|url|uri|href)|(?:url|link)next)$/;
const SAYS_URL = /\b(?:url|uri|link)\b/i;

function isNext({ word, path }: Field): boolean {
  return (
    /^next(?:page)?$/.test(word) ||
    (/^(?:href|url|uri|link)$/.test(word) && /^next(?:page)?$/.test(wordOf(path.at(-2) ?? "")))
  );
}

function isLink(field: Field, { facts }: PagedResponse): boolean {
  const { shape, word, path, text } = field;
  const isInLinks = path.some((key) => wordOf(key) === "links");
  // JSON:API allows a link to be text or an object.
  if (shape.kind !== "string") return isInLinks && word === "next" && shape.kind === "union";
  if (NEXT_LINK.test(word)) return true;
  if (!isNext(field)) return false;
  if (isInLinks || !word.startsWith("next") || /^uri/.test(shape.format ?? "")) return true;
  if (/cursor|token/i.test(text)) return false;
  const isDjango = ["count", "previous"].every((name) => facts.some((it) => it.word === name));
  return SAYS_URL.test(text) || isDjango;
}

/** Whether a field of the response holds the value to send as this parameter for the next page. */
function feeds(field: Field, parameter: Field, response: PagedResponse): boolean {
  const { word, shape, path, text } = field;
  if (shape.kind !== parameter.shape.kind || isLink(field, response)) return false;
  // Its name promises a position, but it is described as a flag.
  if (/^\s*(?:true if|whether)\b/i.test(text)) return false;
  const isUnderNext = /^next(?:page)?$/.test(wordOf(path.at(-2) ?? ""));
  if (word === `next${parameter.word}` || (isUnderNext && word === parameter.word)) return true;
  if (!CURSOR.test(parameter.word)) return false;
  if (word === parameter.word) {
    // A field of the same name may only echo the request, and would be empty on the first page.
    return (
      /next|continu|after/.test(word) || /\bnext\b|subsequent|more (?:results|items)/i.test(text) || !!response.hasMore
    );
  }
  if (/after$/.test(parameter.word) && shape.kind === "string" && /^date/.test(shape.format ?? "")) return false;
  return NEXT_CURSOR.test(word) || (isNext(field) && !/after$/.test(parameter.word));
}

export function byCursor(inputs: readonly Field[], response: PagedResponse): Pagination | undefined {
  const pairs = inputs
    .filter(({ word, shape }) => (CURSOR.test(word) || POSITION.test(word)) && /string|number/.test(shape.kind))
    .flatMap((parameter) =>
      response.facts.filter((it) => feeds(it, parameter, response)).map((next) => ({ parameter, next })),
    );
  const pair = only(pairs) ?? only(pairs.filter(({ parameter, next }) => next.word === `next${parameter.word}`));
  const { list, hasMore } = response;
  return (
    pair && {
      style: "cursor",
      parameter: argumentOf(pair.parameter),
      next: pair.next.path,
      items: list.path,
      hasMore: hasMore?.path,
    }
  );
}

export function byLink(
  operation: Operation,
  inputs: readonly Field[],
  response: PagedResponse,
): Pagination | undefined {
  const { list, hasMore, facts, isCollection } = response;
  // A link is followed with GET, and the response to that is declared only for an operation that is a GET itself.
  if (operation.method !== "GET") return undefined;
  const layout = { items: list.path, hasMore: hasMore?.path };
  const links = facts.filter((it) => isLink(it, response) && (isCollection || NEXT_LINK.test(it.word)));
  const next = only(links) ?? only(links.filter(({ word }) => /url|uri|href/.test(word)).slice(0, 1));
  if (next) return { style: "next-url", next: next.path, ...layout };
  const header = operation.responses
    .filter(isSuccess)
    .flatMap((it) => it.headers)
    .find(({ name }) => wordOf(name) === "link");
  const takesPages = inputs.some(
    ({ word }) => CURSOR.test(word) || POSITION.test(word) || /^(?:perpage|limit|pagesize)$/.test(word),
  );
  const isForPages = header && isCollection && (takesPages || /\bnext\b|pagina/i.test(header.doc?.text ?? ""));
  return isForPages ? { style: "link-header", ...layout } : undefined;
}

export function byLastItem(
  inputs: readonly Field[],
  { list, hasMore }: PagedResponse,
  fields: Fields,
): Pagination | undefined {
  // A bare `after` may as well take a time or an opaque cursor.
  const parameter = only(
    inputs.filter(
      ({ word, text }) => /^(?:startingafter|afterid)$/.test(word) || (word === "after" && /\bID\b/i.test(text)),
    ),
  );
  if (!parameter || !hasMore || list.shape.kind !== "array") return undefined;
  const id = fields.properties(list.shape.items).find(({ name }) => name === "id");
  if (!id || fields.plain(id.shape).kind !== parameter.shape.kind) return undefined;
  const before = only(
    inputs.filter(({ word }) => word === parameter.word.replace("starting", "ending").replace("after", "before")),
  );
  return {
    style: "last-item",
    parameter: argumentOf(parameter),
    id: ["id"],
    before: before && argumentOf(before),
    items: list.path,
    hasMore: hasMore.path,
  };
}
