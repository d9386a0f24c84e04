// How a list pages. What the pagers recognise comes first. Names fill in the rest, so that any loop over pages ends.
import { wordOf } from "../../pagination/fields.js";
import type { Pagination } from "../../pagination/index.js";
import type { OperationDescription, PageField, Paging, Recipe } from "../runtime.js";
import { type Bodies, type Path, requestOf, responseOf } from "./bodies.js";

type Position = NonNullable<Paging["position"]>;

interface Field {
  readonly path: Path;
  readonly word: string;
  readonly recipe: Recipe;
}

const SIZE = /^(?:(?:page)?(?:limit|size)|(?:items|results)?perpage|count|top|take|rows|max(?:results|items)?)$/;
const POSITIONS: readonly (readonly [RegExp, Position["style"]])[] = [
  [/^(?:page(?:number|num|no|index)?|currentpage)$/, "page"],
  [/^(?:(?:page)?offset|skip(?:count)?|start(?:index|at)?)$/, "offset"],
  [/^(?:(?:next|page|start|continuation)?(?:cursor|marker)|(?:next|page|continuation)+token|after)$/, "cursor"],
];
const MEANINGS: readonly (readonly [RegExp, PageField])[] = [
  [/^(?:total(?:count|items|results|records|elements|size|entries)?|(?:odata|item|record)?count)$/, "total"],
  [/^(?:totalpages|pagecount|pages|lastpage|numpages)$/, "totalPages"],
  [/^(?:has(?:more|next)\w*|more|is(?:truncated))$/, "hasMore"],
  [/^(?:is)?last(?:page)?$/, "isLast"],
  [/^(?:page(?:number|num|no|index)?|currentpage|number)$/, "page"],
  [/^(?:offset|skip|start(?:index|at))$/, "offset"],
  [/^(?:limit|(?:page)?size|(?:items)?perpage|maxresults)$/, "size"],
  [/^(?:odata)?next|^(?:end|continuation)?(?:cursor|marker)$|^continuation|^(?:page)token$|^after$/, "next"],
  [/^prev|^hasprev|^before$/, "none"],
];

/** The fields of an object at any small depth. Lists are not entered. */
function fieldsIn(recipe: Recipe | undefined, path: Path, bodies: Bodies): Field[] {
  return [...bodies.propertiesOf(recipe)].flatMap(([name, it]) => {
    const field = { path: [...path, name], word: wordOf(name), recipe: it };
    return path.length < 2 && bodies.isObject(it) ? [field, ...fieldsIn(it, field.path, bodies)] : [field];
  });
}

function inputsOf(operation: OperationDescription, bodies: Bodies): Field[] {
  const query = (operation.parameters ?? []).filter((it) => it.in === "query");
  const named = query.flatMap(({ name, recipe }) => [
    { path: ["query", name], word: wordOf(name), recipe },
    ...fieldsIn(recipe, ["query", name], bodies),
  ]);
  return [...named, ...fieldsIn(requestOf(operation), ["body"], bodies)].filter(({ recipe }) =>
    bodies.isScalar(recipe),
  );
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
    const stated = input.recipe.default ?? ("minimum" in core && core.minimum === 1 ? 1 : undefined);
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
    case "cursor":
      return { style: "cursor", argument: pagination.parameter };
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

export function pagingOf(
  operation: OperationDescription,
  items: Path,
  pagination: Pagination | undefined,
  bodies: Bodies,
): Paging {
  const inputs = inputsOf(operation, bodies);
  const size = inputs.find(({ word }) => SIZE.test(word));
  const position = positionOf(pagination, inputs, bodies);
  const meaningOf = ({ word, recipe, path }: Field): PageField | undefined => {
    const core = bodies.core(recipe);
    const isFlag = core.kind === "boolean";
    const meaning = MEANINGS.find(
      ([test, it]) => test.test(word) && (it === "none" || isFlag === (it === "hasMore" || it === "isLast")),
    )?.[1];
    if (core.kind === "array" || path.every((key, index) => items[index] === key)) return undefined;
    if (meaning !== "next") return core.kind === "object" && meaning !== "none" ? undefined : meaning;
    const isLink =
      (core.kind === "string" && core.format?.startsWith("uri")) || /url|uri|link/.test(path.map(wordOf).join());
    if (isLink || (word === "next" && core.kind === "string" && position?.style !== "cursor")) return "nextUrl";
    return position && core.kind !== "object" ? "next" : "none";
  };
  const outputs = items.length > 0 ? fieldsIn(responseOf(operation), [], bodies) : [];
  const all = [
    ...outputs.map((it): [Path, PageField | undefined] => [it.path, meaningOf(it)]),
    ...statedFields(pagination),
  ];
  const known = [
    ...new Map(
      all.flatMap(([path, meaning]) => (path && meaning ? [[path.join("\0"), [path, meaning] as const]] : [])),
    ).values(),
  ];
  const stated = statedFields(pagination).flatMap(([path]) => (path ? [path] : []));
  const isAbove = (outer: Path, inner: Path): boolean =>
    outer.length < inner.length && outer.every((key, index) => inner[index] === key);
  // A field that stands for a whole object, such as a link with an `href`, hides those inside it.
  const kept = known.filter(([path]) => !stated.some((it) => isAbove(path, it)));
  const fields = kept.filter(([path]) => !kept.some(([other]) => isAbove(other, path)));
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
