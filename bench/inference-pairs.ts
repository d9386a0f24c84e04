// Finds what to measure in a raw spec. It shares no code with inference, so that it cannot share its blind spots.

type Json = { [key: string]: unknown };

/** A collection whose items have an `id`, and the sibling path that selects one. */
export interface Pair {
  readonly path: string;
  readonly list: Json;
  /** The property that holds the items, unless the response is the array itself. */
  readonly envelope: string | undefined;
  readonly item: Json;
  readonly idType: unknown;
  readonly select: Json;
  readonly parameter: string;
}

function objectOf(value: unknown): Json {
  return typeof value === "object" && value !== null ? (value as Json) : {};
}

export function pairsOf(spec: Json): Pair[] {
  const resolve = (value: unknown, hops = 0): Json => {
    const { $ref } = objectOf(value);
    if (typeof $ref !== "string" || hops > 20) return objectOf(value);
    const keys = $ref.split("/").slice(1);
    const unescaped = keys.map((key) => decodeURIComponent(key).replaceAll("~1", "/").replaceAll("~0", "~"));
    return resolve(
      unescaped.reduce<unknown>((holder, key) => objectOf(holder)[key], spec),
      hops + 1,
    );
  };
  const propertiesOf = (value: unknown, depth = 0): Json => {
    const { allOf, properties } = resolve(value);
    const inherited = Array.isArray(allOf) && depth < 10 ? allOf.map((base) => propertiesOf(base, depth + 1)) : [];
    return Object.assign({}, ...inherited, properties);
  };
  const paths = objectOf(spec["paths"]);
  return Object.keys(paths).flatMap((itemPath): Pair[] => {
    const [, path, parameter] = /^(.*[^}])\/\{((?:[^{}]*[-_])?(?:id|ID)|[^{}]*(?:Id|ID))\}\/?$/.exec(itemPath) ?? [];
    if (!path || !parameter) return [];
    const list = objectOf(resolve(paths[path] ?? paths[`${path}/`])["get"]);
    const select = ["get", "put", "patch", "delete"].map((method) => resolve(paths[itemPath])[method]).find(Boolean);
    const content = objectOf(resolve(objectOf(list["responses"])["200"])["content"]);
    const body = resolve(objectOf(Object.entries(content).find(([type]) => /json|\*/.test(type))?.[1])["schema"]);
    const holders: [string | undefined, unknown][] = body["items"]
      ? [[undefined, body]]
      : Object.entries(propertiesOf(body));
    const [found, another] = holders
      .map(([envelope, holder]) => ({ envelope, item: resolve(resolve(holder)["items"]) }))
      .filter(({ item }) => "id" in propertiesOf(item));
    if (!select || !found || another) return [];
    const idType = resolve(propertiesOf(found.item)["id"])["type"];
    return [{ ...found, path, list, idType, select: objectOf(select), parameter }];
  });
}

/** The next pair that is plainly another entity: another last segment, another item schema, the same type of ID. */
export function strangerTo(pair: Pair, pairs: readonly Pair[]): Pair | undefined {
  const index = pairs.indexOf(pair);
  const nameOf = ({ path }: Pair): string | undefined => path.split("/").at(-1)?.toLowerCase();
  return [...pairs.slice(index + 1), ...pairs.slice(0, index)].find(
    (other) => nameOf(other) !== nameOf(pair) && other.item !== pair.item && other.idType === pair.idType,
  );
}
