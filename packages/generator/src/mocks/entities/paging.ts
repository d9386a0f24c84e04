// How a list pages. What the pagers recognise comes first. Names fill in the rest, so that any loop over pages ends.
import { PAGE, SIZE } from "../../pagination/counters.js";
import { wordOf } from "../../pagination/fields.js";
import type { Pagination } from "../../pagination/index.js";
import type { OperationDescription, PageField, Paging, Recipe } from "../runtime.js";
import { type Bodies, type Path, requestOf, responseOf } from "./bodies.js";

type Position = NonNullable<Paging["position"]>;

export interface Field {
  readonly path: Path;
  readonly word: string;
  readonly recipe: Recipe;
}

const POSITIONS: readonly (readonly [RegExp, Position["style"]])[] = [
  [PAGE, "page"],
  [/^(?:(?:page)?offset|skip(?:count)?|start(?:index|at)?)$/, "offset"],
  [/^(?:(?:next|page|start|continuation)?(?:cursor|marker)|(?:next|page|continuation)+token|after)$/, "cursor"],
];
type Meanings = readonly (readonly [RegExp, PageField])[];
const FLAGS: Meanings = [
  [/^(?:has(?:more|next)\w*|more|istruncated)$/, "hasMore"],
  [/^(?:is)?last(?:page)?$/, "isLast"],
  [/^(?:is)?first(?:page)?$/, "isFirst"],
  [/^(?:is)?empty$/, "isEmpty"],
  [/^(?:has)?prev/, "hasPrevious"],
];
const LINKS: Meanings = [
  [/^self(?:url|uri|link)?$/, "selfUrl"],
  [/^first(?:page)?(?:url|uri|link)?$/, "firstUrl"],
  [/^last(?:page)?(?:url|uri|link)?$/, "lastUrl"],
  [/^prev/, "previousUrl"],
];
const VALUES: Meanings = [
  [/^(?:total(?:count|items|results|records|elements|size|entries)?|(?:odata|item|record)?count)$/, "total"],
  [/^(?:totalpages|pagecount|pages|lastpage|numpages)$/, "totalPages"],
  [/^(?:page(?:number|num|no|index)?|currentpage|number)$/, "page"],
  [/^(?:offset|skip|start(?:index|at))$/, "offset"],
  [/^(?:limit|(?:page)?size|(?:items)?perpage|maxresults)$/, "size"],
  [/^numberofelements$/, "length"],
  [/^(?:odata)?next|^(?:end|continuation)?(?:cursor|marker)$|^continuation|^pagetoken$|^after$/, "next"],
  [/^prev(?:ious)?(?:page(?:number)?|offset)?$/, "previous"],
  [/^prev|^before$/, "none"],
];

/** The fields of an object at any small depth. Lists are not entered. */
function fieldsIn(recipe: Recipe | undefined, path: Path, bodies: Bodies): Field[] {
  return [...bodies.propertiesOf(recipe)].flatMap(([name, it]) => {
    const field = { path: [...path, name], word: wordOf(name), recipe: it };
    return path.length < 2 && bodies.isObject(it) ? [field, ...fieldsIn(it, field.path, bodies)] : [field];
  });
}

/** The arguments in the query and the body, down to their scalars and lists. */
export function argumentsOf(operation: OperationDescription, bodies: Bodies): Field[] {
  const query = (operation.parameters ?? []).filter((it) => it.in === "query");
  const named = query.flatMap(({ name, recipe }) => [
    { path: ["query", name], word: wordOf(name), recipe },
    ...fieldsIn(recipe, ["query", name], bodies),
  ]);
  return [...named, ...fieldsIn(requestOf(operation), ["body"], bodies)];
}

function guessPosition(inputs: readonly Field[], bodies: Bodies): Position | undefined {
  for (const [test, style] of POSITIONS) {
    const input = inputs.find(({ word }) => test.test(word));
    const core = input && bodies.core(input.recipe);
    if (!input || !core) continue;
    if (core.kind === "string" && !/^\d+$/.test(`${input.recipe.default}`)) {
      if (core.format || (style === "offset" && input.word.startsWith("start"))) continue;
      if (style === "cursor") return { style, argument: input.path };
    }
    const stated =
      input.recipe.default ??
      ("minimum" in core && (core.minimum === 0 || core.minimum === 1) ? core.minimum : undefined);
    return { style, argument: input.path, first: Number(stated ?? style === "page") === 1 ? 1 : 0 };
  }
  return undefined;
}

function positionOf(
  pagination: Pagination | undefined,
  inputs: readonly Field[],
  bodies: Bodies,
): Position | undefined {
  switch (pagination?.style) {
    case "cursor": {
      // A pager follows `next_page` as it would a cursor, but a caller may ask for any page by its number.
      const numbers = inputs.filter(
        ({ path, recipe }) => path.join() === pagination.parameter.join() && bodies.core(recipe).kind !== "string",
      );
      return guessPosition(numbers, bodies) ?? { style: "cursor", argument: pagination.parameter };
    }
    case "last-item":
      return { style: "after", argument: pagination.parameter };
    case "offset":
    case "page":
      return { style: pagination.style, argument: pagination.parameter, first: pagination.first ?? 1 };
    case "next-url":
    case "link-header":
      return guessPosition(
        inputs.filter(({ path }) => path[0] === "query" && path.length === 2),
        bodies,
      );
    case undefined:
      return guessPosition(inputs, bodies);
  }
}

function statedFields(pagination: Pagination | undefined): [Path | undefined, PageField][] {
  if (!pagination) return [];
  const all: [Path | undefined, PageField][] = [[pagination.hasMore, "hasMore"]];
  if ("next" in pagination) all.push([pagination.next, pagination.style === "cursor" ? "next" : "nextUrl"]);
  if ("total" in pagination) all.push([pagination.total, "total"]);
  if (pagination.style === "page") all.push([pagination.totalPages, "totalPages"], [pagination.current, "page"]);
  return all;
}

const isAbove = (outer: Path, inner: Path): boolean =>
  outer.length < inner.length && outer.every((key, index) => inner[index] === key);

function meaningOf(
  { word, recipe, path }: Field,
  position: Position | undefined,
  bodies: Bodies,
): PageField | undefined {
  const core = bodies.core(recipe);
  const among = (meanings: Meanings): PageField | undefined => meanings.find(([test]) => test.test(word))?.[1];
  if (core.kind === "array") return undefined;
  if (core.kind === "boolean") return among(FLAGS);
  const isLink =
    (core.kind === "string" && core.format?.startsWith("uri")) ||
    /url|uri|link/.test(path.map(wordOf).join()) ||
    (/^(?:next|prev|previous)$/.test(word) && core.kind === "string" && position?.style !== "cursor");
  const holdsUrl = core.kind === "string" || bodies.propertiesOf(recipe).has("href");
  const meaning = (isLink && holdsUrl ? among(LINKS) : undefined) ?? among(VALUES);
  if (meaning === "next" && isLink) return "nextUrl";
  if (meaning === "next" || meaning === "previous") return position && core.kind !== "object" ? meaning : "none";
  return core.kind !== "object" || meaning === "none" || meaning?.endsWith("Url") ? meaning : undefined;
}

/** The places in a response that describe its page. */
function pageFieldsOf(
  outputs: readonly Field[],
  position: Position | undefined,
  pagination: Pagination | undefined,
  bodies: Bodies,
): NonNullable<Paging["fields"]> {
  const hasTotal = outputs.some((it) => it.word.startsWith("total") && meaningOf(it, position, bodies) === "total");
  const guessed = outputs.flatMap((field): [Path, PageField][] => {
    const meaning = meaningOf(field, position, bodies);
    // Beside a total, a count is that of the page.
    const isLength = meaning === "total" && hasTotal && !field.word.startsWith("total");
    return meaning ? [[field.path, isLength ? "length" : meaning]] : [];
  });
  const stated = statedFields(pagination).flatMap(([path, it]): [Path, PageField][] => (path ? [[path, it]] : []));
  const known = [...new Map([...guessed, ...stated].map((field) => [field[0].join("\0"), field])).values()];
  // A field that stands for a whole object, such as a link with an `href`, hides those inside it.
  const kept = known.filter(([path]) => !stated.some(([it]) => isAbove(path, it)));
  return kept.filter(([path]) => !kept.some(([other]) => isAbove(other, path)));
}

export function pagingOf(
  operation: OperationDescription,
  items: Path,
  pagination: Pagination | undefined,
  bodies: Bodies,
): Paging {
  const inputs = argumentsOf(operation, bodies).filter(({ recipe }) => bodies.isScalar(recipe));
  const size = inputs.find(({ word }) => SIZE.test(word));
  const position = positionOf(pagination, inputs, bodies);
  const outputs = items.length > 0 ? fieldsIn(responseOf(operation), [], bodies) : [];
  const beside = outputs.filter(({ path }) => !path.every((key, index) => items[index] === key));
  const fields = pageFieldsOf(beside, position, pagination, bodies);
  const defaultSize = Number(size?.recipe.default);
  const hasLinks =
    pagination?.style === "link-header" || operation.responses[0]?.headers?.some(({ name }) => /^link$/i.test(name));
  return {
    ...(size && { size: size.path }),
    ...(defaultSize > 0 && { defaultSize }),
    ...(position && { position }),
    ...(pagination?.style === "last-item" && pagination.before && { before: pagination.before }),
    ...(hasLinks && { linkHeader: true }),
    ...(fields.length > 0 && { fields }),
  };
}
