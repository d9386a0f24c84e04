// `--tidy-names` for inline enums: each becomes a named type. This runs last, so it moves finished shapes and cannot
// change what a type allows.
import { groupBy } from "../../collections/group-by.js";
import { keysOf, type Place } from "../../diagnostics/findings.js";
import { type Draft, shapesOf } from "../draft.js";
import type { NamedShape, Operation } from "../model.js";
import { byText, type Names, typeName } from "../names.js";
import { type EnumShape, isTag, NONE, type Shape } from "../shape.js";
import { append, mapChildren, visit } from "../walk.js";
import { shortened } from "./shorten.js";

/** Where a shape stands. */
interface Site {
  /** The words of its name. */
  readonly words: string;
  readonly at: Place;
  /** It is written elsewhere, and only merged in here. */
  readonly isInherited?: boolean;
  /** It is a named type itself. */
  readonly isRoot?: boolean;
  /** The properties by which it is a variant, which stay literals. */
  readonly tags?: readonly string[] | undefined;
}

type Replace = (shape: EnumShape, site: Site) => Shape;

function isWorthNaming({ values }: EnumShape): boolean {
  return values.length > 1 && values.every((value) => isTag(value) || typeof value === "bigint");
}

function mapEnums(shape: Shape, site: Site, home: Place, replace: Replace): Shape {
  const { words, at, isInherited = false, tags = NONE } = site;
  const into = (inner: Shape, next: Site): Shape => mapEnums(inner, next, home, replace);
  switch (shape.kind) {
    case "enum":
      return !site.isRoot && isWorthNaming(shape) ? replace(shape, site) : shape;
    case "array":
      return { ...shape, items: into(shape.items, { words: `${words} item`, at: `${at}/items`, isInherited }) };
    case "object": {
      const properties = shape.properties.map((it) => {
        if (tags.includes(it.name) || it.undeclared) return it;
        const own = { words: `${words} ${it.name}`, at: it.at, isInherited: !it.at.startsWith(`${home}/`) };
        return { ...it, shape: into(it.shape, own) };
      });
      const values = { words: `${words} value`, at: `${at}/additionalProperties`, isInherited };
      return { ...shape, properties, rest: shape.rest && into(shape.rest, values) };
    }
    case "tagged": {
      const variant = { ...site, tags: [...tags, shape.property] };
      const variants = shape.variants.map((it) => ({
        ...it,
        shape: into(it.shape, { ...variant, words: `${words} ${it.tags[0] ?? ""}` }),
      }));
      return { ...shape, variants, common: shape.common && into(shape.common, variant) };
    }
    case "refined":
      return { ...shape, base: into(shape.base, site) };
    case "brand":
      return shape;
    default:
      return mapChildren(shape, (inner) => into(inner, site));
  }
}

function mapOperationEnums(operation: Operation, replace: Replace): Operation {
  const { name, parameters, body, responses } = operation;
  const map = (shape: Shape, words: string, at: Place): Shape => mapEnums(shape, { words, at }, at, replace);
  // What operations share goes by its own key.
  const owner = (at: Place, kind: string, otherwise: string): string => {
    const [section, ...keys] = keysOf(at);
    const key = section === "components" ? keys[1] : /^(?:parameters|responses)$/.test(section ?? "") && keys[0];
    return key ? `${key.replace(/(?<=.)(?:param(?:eter)?|response|body)$/i, "")} ${kind}` : `${name} ${otherwise}`;
  };
  return {
    ...operation,
    parameters: parameters.map((it) => ({ ...it, shape: map(it.shape, owner(it.at, "parameter", it.name), it.at) })),
    body: body && {
      ...body,
      contents: body.contents.map((it) => {
        const each = (shape: Shape): Shape => map(shape, owner(body.at, "body", "body"), body.at);
        return {
          ...it,
          shape: each(it.shape),
          ...("argument" in it && it.argument && { argument: each(it.argument) }),
        };
      }),
    },
    responses: responses.map((response) => {
      const { at, status } = response;
      const words = owner(at, "response", status.startsWith("2") ? "response" : `${status} response`);
      return { ...response, contents: response.contents.map((it) => ({ ...it, shape: map(it.shape, words, at) })) };
    }),
  };
}

/** The discriminator properties of each named type that is a variant. */
function tagsByType({ types, operations }: Draft): Map<string, string[]> {
  const tags = new Map<string, string[]>();
  const note = (shape: Shape): void => {
    if (shape.kind !== "tagged") return;
    for (const { shape: it } of shape.variants) if (it.kind === "ref") append(tags, it.name, shape.property);
  };
  for (const { shape } of types.values()) visit(shape, note);
  for (const operation of operations) for (const [shape] of shapesOf(operation)) visit(shape, note);
  return tags;
}

function mapDraftEnums(draft: Draft, tags: ReadonlyMap<string, string[]>, replace: Replace): Draft {
  const types = [...draft.types].map(([name, type]): [string, NamedShape] => {
    const site = { words: type.inputOf ?? name, at: type.at, isRoot: true, tags: tags.get(type.inputOf ?? name) };
    return [name, { ...type, shape: mapEnums(type.shape, site, type.at, replace) }];
  });
  return { types: new Map(types), operations: draft.operations.map((it) => mapOperationEnums(it, replace)) };
}

function contentOf({ values, open, suggested, labels }: EnumShape): string {
  return JSON.stringify([values, open, suggested, labels], (_, it) => (typeof it === "bigint" ? [`${it}`] : it));
}

export function nameInlineEnums(draft: Draft, names: Names): Draft {
  const tags = tagsByType(draft);
  const uses: (Site & { shape: EnumShape; content: string })[] = [];
  mapDraftEnums(draft, tags, (shape, site) => {
    uses.push({ ...site, shape, content: contentOf(shape) });
    return shape;
  });
  uses.sort((a, b) => byText(a.words, b.words) || byText(a.at, b.at) || byText(a.content, b.content));
  // An inherited property keeps the name that it has in the schema which declares it.
  const byPlace = groupBy(uses, ({ at, content }) => [`${at} ${content}`]);
  const wantedBy = (site: Site, content: string): string => {
    const same = site.isInherited ? (byPlace.get(`${site.at} ${content}`) ?? NONE) : NONE;
    return typeName((same.find(({ isInherited }) => !isInherited) ?? site).words);
  };
  const groups = groupBy(uses, (use) => [`${wantedBy(use, use.content)} ${use.content}`]);
  const requests = [...groups].map(([owner, [first]]) => {
    const { at, content } = first as (typeof uses)[number];
    const name = owner.slice(0, owner.indexOf(" "));
    return { owner, written: "", wanted: names.has(name) ? `${name}Enum` : name, rank: `${at} ${content}` };
  });
  const withoutRepetition = (owner: string): string[] => {
    const name = owner.slice(0, owner.indexOf(" ")).replace(/((?:[A-Z][a-z]+){1,3})\1(?![a-z])/g, "$1");
    return names.has(name) ? [] : [name];
  };
  const granted = names.grant(shortened(requests, withoutRepetition));
  const added = new Map<string, NamedShape>();
  for (const [key, name] of granted) {
    for (const { at, shape } of groups.get(key)?.slice(0, 1) ?? NONE)
      added.set(name, { name, at, shape, doc: undefined });
  }
  const { types, operations } = mapDraftEnums(draft, tags, (shape, site) => {
    const content = contentOf(shape);
    return { kind: "ref", name: granted.get(`${wantedBy(site, content)} ${content}`) as string };
  });
  return { types: new Map([...types, ...added]), operations };
}
