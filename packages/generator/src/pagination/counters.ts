// The styles in which the client counts: offsets and page numbers.
import { argumentOf, type Field } from "./fields.js";
import type { Pagination } from "./pagination.js";
import { only, type PagedResponse } from "./response.js";

export const PAGE = /^(?:page(?:number|num|no|index)?|currentpage)$/;
export const OFFSET = /^(?:(?:page)?offset|skip(?:count)?)$/;
/** These count from 0 in some APIs and from 1 in others, and may be times. */
const START = /^(?:start(?:index|at|position|row)?|from)$/;
export const SIZE = /^(?:(?:page)?(?:limit|size)|(?:items|results)?perpage|count|top|take|rows|max(?:results|items)?)$/;
const NOT_ITEMS =
  /time|\bdate|second|minute|hour|byte|utc|\bid\b|page (?:number|offset|index)|(?:number of|which|of the) pages?\b|pages to skip|offset(?:ting)? (?:of |in |by )?pages?\b/i;

/** Every first number that the spec states for a parameter. More than one is a contradiction. */
export function firstNumbers({ doc, shape, text }: Field): number[] {
  const minimum = shape.kind === "number" ? shape.constraints.find((it) => it.keyword === "minimum")?.value : undefined;
  const said = [
    ...text.matchAll(
      /\b(0|1|zero|one)[- ](?:based|indexed)|(?:start(?:s|ing)?|begin(?:s|ning)?) (?:at|from|with) (?:page )?`?(0|1|zero|one)\b|(?:first page is|defaults? (?:value )?(?:is|to)|default:) (?:page )?`?(0|1)\b/gi,
    ),
  ].map((match) => (/0|zero/i.test(match[1] ?? match[2] ?? match[3] ?? "") ? 0 : 1));
  const stated = [...(doc?.default === undefined || doc.default === null ? [] : [Number(doc.default)]), ...said];
  // A minimum of 0 often only rules out negative numbers, so anything else that the spec says comes before it.
  if (minimum === 1 || (minimum === 0 && stated.length === 0)) stated.push(minimum);
  return [...new Set(stated)];
}

function isCounter(field: Field): boolean {
  const [first = 0, other] = firstNumbers(field);
  // A parameter that is declared as text may be an opaque cursor, unless the spec says where it starts counting.
  const isNumeral =
    field.shape.kind === "string" && field.path[0] === "query" && /^[01]$/.test(`${field.doc?.default}`);
  return (field.shape.kind === "number" || isNumeral) && other === undefined && (first === 0 || first === 1);
}

export function byOffset(inputs: readonly Field[], response: PagedResponse): Pagination | undefined {
  const { list, total, hasMore } = response;
  const parameter = only(
    inputs.filter((it) => (OFFSET.test(it.word) || START.test(it.word)) && isCounter(it) && !NOT_ITEMS.test(it.text)),
  );
  if (!parameter) return undefined;
  const hasSize = inputs.some(({ word }) => SIZE.test(word));
  const isOffset = OFFSET.test(parameter.word);
  const [first = isOffset ? 0 : undefined] = firstNumbers(parameter);
  if (first === undefined || !(hasSize || (isOffset && (total || hasMore)))) return undefined;
  return {
    style: "offset",
    parameter: argumentOf(parameter),
    first,
    items: list.path,
    total: total?.path,
    hasMore: hasMore?.path,
  };
}

export function byPageNumber(inputs: readonly Field[], response: PagedResponse): Pagination | undefined {
  const parameter = only(inputs.filter(({ word }) => PAGE.test(word)));
  if (!parameter || !isCounter(parameter)) return undefined;
  const [first] = firstNumbers(parameter);
  const { list, current, total, totalPages, hasMore } = response;
  // To guess 1 for a list that starts at 0 would skip its second page.
  if (first === undefined && !current) return undefined;
  return {
    style: "page",
    parameter: argumentOf(parameter),
    first,
    current: first === undefined ? current?.path : undefined,
    items: list.path,
    total: total?.path,
    totalPages: totalPages?.path,
    hasMore: hasMore?.path,
  };
}
