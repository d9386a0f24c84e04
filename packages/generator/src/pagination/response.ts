// Finds the list in a response, and the fields that speak of the list as a whole.
import type { Field } from "./fields.js";
import { wordOf } from "./fields.js";

/** Objects that hold facts about a page. */
const METADATA =
  /^(?:response|list|result|search)?meta(?:data)?$|^pag(?:e|es|ing|ination|er)(?:info|data|meta|details|information|context)?$|^(?:links|cursors?|next|nextpage|info)$/;
/** Objects that wrap the list. */
const ENVELOPE = /^(?:data|results?|response|embedded|hits|payload|d)$/;
/** Lists that accompany the items. */
const ASIDE = /^(?:errors?|warnings?|links|included|unreachable|facets|aggregations|sort|schemas|failedlocations)$/;
const GENERIC =
  /^(?:items|data|results?|values?|records|entries|content|list|elements|rows|hits|objects|resources|docs|edges|nodes)$/;

const HAS_MORE = /^(?:has(?:more|next)(?:pages?|results|items|data)?|more(?:results|items|available)?)$/;
const TOTAL = /^total(?:count|items|itemcount|results|elements|records|recordcount|entries|rows|size)?$/;
const TOTAL_PAGES = /^(?:totalpages|totalpagecount|pagestotal|numpages|numberofpages|nbpages)$/;
const NOT_THE_TOTAL = /this page|current page|per page|returned|in th(?:e|is) response|estimat|approximat/i;

export interface PagedResponse {
  readonly list: Field;
  readonly facts: readonly Field[];
  /** The response is a list and little else, and not an entity that happens to have one. */
  readonly isCollection: boolean;
  readonly hasMore: Field | undefined;
  readonly total: Field | undefined;
  readonly totalPages: Field | undefined;
  /** The page's own number. */
  readonly current: Field | undefined;
}

export function only<T>(candidates: readonly T[]): T | undefined {
  return candidates.length === 1 ? candidates[0] : undefined;
}

function parentsOf({ path }: Field): string[] {
  return path.slice(0, -1).map(wordOf);
}

/** The one list that could be the items. With two, paging over either could lose the other. */
export function listIn(outputs: readonly Field[]): Field | undefined {
  const lists = outputs.filter((it) => it.shape.kind === "array" && it.path.length <= 2);
  const near = lists.filter((it) => parentsOf(it).every((word) => ENVELOPE.test(word)));
  const main = near.filter(({ word }) => !ASIDE.test(word));
  if (main.length > 0) return only(main);
  const deeper = lists.filter((it) => !near.includes(it) && !ASIDE.test(it.word));
  const wrapped = only(deeper.filter((it) => !parentsOf(it).some((word) => METADATA.test(word) || ASIDE.test(word))));
  return wrapped && GENERIC.test(wrapped.word) ? wrapped : undefined;
}

export function pagedResponse(outputs: readonly Field[], list: Field): PagedResponse {
  const isAboutList = (key: string, index: number): boolean => key === list.path[index] || METADATA.test(wordOf(key));
  const facts = outputs.filter((it) => it.path.length > 0 && it.path.slice(0, -1).every(isAboutList));
  const fact = (kind: string, name: RegExp): Field | undefined =>
    only(facts.filter((it) => it.shape.kind === kind && name.test(it.word)));
  const trusted = (field: Field | undefined): Field | undefined =>
    field &&
    !NOT_THE_TOTAL.test(field.text) &&
    !parentsOf(field).some((word) => /^page/.test(word) && field.word === "total")
      ? field
      : undefined;
  const [hasMore, total, totalPages] = [fact("boolean", HAS_MORE), fact("number", TOTAL), fact("number", TOTAL_PAGES)];
  const isSpring = totalPages && (list.word === "content" || list.path[0] === "_embedded");
  const current =
    fact("number", /^(?:current)?page(?:number|num|no|index)?$/) ?? (isSpring ? fact("number", /^number$/) : undefined);
  const siblings = outputs.filter(({ path }) => path.length === 1);
  const isEntity = siblings.some(({ word }) => word === "id" || word === "name") || siblings.length > 6;
  const isCollection = !isEntity || GENERIC.test(list.word) || [hasMore, totalPages, current].some(Boolean);
  return { list, facts, isCollection, hasMore, total: trusted(total), totalPages, current };
}
