// Chooses the values for an operation's required parameters.

import type { Documents } from "../../../load/documents.js";
import { valuesOnPathTo } from "../../../load/references/path-to-place.js";
import type { Operation, Parameter } from "../../../model/model.js";
import type { Shape } from "../../../model/shape.js";
import { alternativesOf } from "../alternatives.js";
import { ExampleElsewhere } from "../example-files.js";
import { examplesAt, examplesOfSchema } from "../examples.js";
import { type Context, type FoundId, type Id, type Ids, pathKeyOf } from "./ids.js";

export interface Arguments {
  readonly values: ReadonlyMap<Parameter, unknown>;
  readonly context: Context;
  /** 0 when the server itself gave the IDs for this path, 1 when they stood side by side elsewhere, 2 for a guess. */
  readonly doubt: 0 | 1 | 2;
}

export interface ArgumentSources {
  readonly ids: Ids;
  readonly documents: Documents;
  readonly shapes: ReadonlyMap<string, Shape>;
  /** The lower-case names of the headers that `--header` gives. */
  readonly headers: ReadonlySet<string>;
}

/** The ways to call an operation, the surest first; or else the parameter for which there is no value. */
export function argumentsFor(operation: Operation, supplies: ArgumentSources): Arguments[] | Parameter {
  const { ids, headers } = supplies;
  const isGiven = ({ name, in: place }: Parameter): boolean =>
    place === "header" ? headers.has(name.toLowerCase()) : place === "cookie" && headers.has("cookie");
  const needed = operation.parameters.filter((it) => (it.required || it.isShared || it.in === "path") && !isGiven(it));
  const position = ({ name }: Parameter): number => operation.url.indexOf(`{${name}}`);
  const [last] = needed.filter((it) => it.in === "path").sort((a, b) => position(b) - position(a));
  const keysOf = (it: Parameter): (string | undefined)[] => [
    it.in === "path" ? pathKeyOf(operation, it) : undefined,
    ids.brandsOf(it.shape)[0],
  ];
  const foundFor = (parameter: Parameter): readonly FoundId[] => {
    const [path, brand] = keysOf(parameter);
    return ids.of(brand).length > 0 ? ids.of(brand) : ids.of(path);
  };
  const fallbacks = new Map(needed.map((it) => [it, foundFor(it)[0]?.id ?? sampleOf(it, supplies)]));

  let lacking: Parameter | undefined;
  // The innermost ID decides, since it knows the parents under which it was found.
  const anchors = last && foundFor(last).length > 0 ? foundFor(last) : [undefined];
  const ways = anchors.flatMap((anchor): Arguments[] => {
    const [values, context] = [new Map<Parameter, unknown>(), new Map<string, Id>()];
    let doubt = 0;
    for (const parameter of needed) {
      const keys = keysOf(parameter);
      const [byPath, byBrand] = keys.map((key) => (key === undefined ? undefined : anchor?.context.get(key)));
      const known = parameter === last ? anchor?.id : byPath;
      const value = known ?? byBrand ?? fallbacks.get(parameter);
      if (value === undefined) {
        lacking ??= parameter;
        return [];
      }
      if (known === undefined) doubt = Math.max(doubt, byBrand !== undefined || parameter.in !== "path" ? 1 : 2);
      values.set(parameter, value);
      if (typeof value !== "string" && typeof value !== "number") continue;
      for (const key of keys) if (key !== undefined) context.set(key, value);
    }
    return [{ values, context, doubt: doubt as Arguments["doubt"] }];
  });
  return ways.length === 0 && lacking ? lacking : ways.sort((a, b) => a.doubt - b.doubt);
}

/** The spec's own example, default or first enum value. Outside a path, any boolean or number will do. */
function sampleOf(parameter: Parameter, { documents, shapes }: ArgumentSources): unknown {
  const at = `${parameter.at}/schema`;
  const schema = { value: valuesOnPathTo(at, documents).at(-1), at };
  const examples = [...examplesAt(parameter.at, documents), ...examplesOfSchema(schema, documents)];
  const all = alternativesOf(parameter.shape, shapes);
  const items = all.flatMap((it) => (it.kind === "array" ? alternativesOf(it.items, shapes) : []));
  const isFree = parameter.in !== "path" && !all.some(({ kind }) => kind === "brand");
  return [
    ...examples.map(([, value]) => (value instanceof ExampleElsewhere ? undefined : value)),
    parameter.doc?.default,
    ...[...all, ...items].map((it) => (it.kind === "enum" ? it.values[0] : undefined)),
    ...(isFree ? all.map(({ kind }) => (kind === "boolean" ? false : kind === "number" ? 1 : undefined)) : []),
  ].find((value) => value !== undefined && value !== null && value !== "");
}
