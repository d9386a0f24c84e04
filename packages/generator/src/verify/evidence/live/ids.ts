// Collects the IDs in responses, each with the IDs around it, so that a nested path gets a parent and its own child.
import { isObject, type JsonObject } from "../../../load/documents.js";
import type { Operation, Parameter } from "../../../model/model.js";
import type { Shape } from "../../../model/shape.js";
import { alternativesOf } from "../alternatives.js";

export type Id = string | number;
/** IDs by key. A key is a brand's name, or a path up to a parameter, such as `/owners/{}/pets/{}`. */
export type Context = ReadonlyMap<string, Id>;

export interface FoundId {
  readonly id: Id;
  readonly context: Context;
}

const MAX_PER_RESPONSE = 10;
const MAX_PER_KEY = 200;
const MAX_ITEMS = 50;
const MAX_DEPTH = 8;

/** `.` and `..` would lead to another path, and a rounded number is not the ID that the server sent. */
function isId(value: unknown): value is Id {
  return typeof value === "string" ? !/^\.{0,2}$/.test(value) && value.length <= 500 : Number.isSafeInteger(value);
}

/** A path template without its parameters' names, its query and a slash at the end. */
export const withoutParameterNames = (path: string): string =>
  path.replace(/\{[^{}]*\}/g, "{}").replace(/\/?(?:\?.*)?$/, "");
const plain = (name: string): string => name.replace(/[\W_]/g, "").toLowerCase();

export function pathKeyOf({ url }: Operation, { name }: Parameter): string {
  return `${withoutParameterNames(url.slice(0, url.indexOf(`{${name}}`)))}/{}`;
}

export class Ids {
  readonly #shapes: ReadonlyMap<string, Shape>;
  readonly #found = new Map<string, FoundId[]>();
  /** The name of the parameter under each path key. */
  readonly #names = new Map<string, string>();
  readonly #alternatives = new Map<Shape, readonly Shape[]>();

  constructor(operations: readonly Operation[], shapes: ReadonlyMap<string, Shape>) {
    this.#shapes = shapes;
    for (const operation of operations) {
      for (const it of operation.parameters) if (it.in === "path") this.#names.set(pathKeyOf(operation, it), it.name);
    }
  }

  of(key: string | undefined): readonly FoundId[] {
    return (key !== undefined && this.#found.get(key)) || [];
  }

  /** The shape's brand, followed by those that it is a subtype of. */
  brandsOf(shape: Shape): string[] {
    return this.#open(shape).flatMap((it) => (it.kind === "brand" ? [it.name, ...it.parents] : []));
  }

  /** `context` has the IDs that the request was made with. */
  collect(operation: Operation, shapes: readonly Shape[], json: unknown, context: Context): void {
    const counts = new Map<string, Set<Id>>();
    const keep = (key: string, id: Id, around: Context): void => {
      const [ids, list] = [counts.get(key) ?? new Set<Id>(), this.#found.get(key) ?? []];
      if (ids.has(id) || ids.size >= MAX_PER_RESPONSE || list.length >= MAX_PER_KEY) return;
      counts.set(key, ids.add(id));
      list.push({ id, context: around });
      this.#found.set(key, list);
    };
    const walk = (starts: readonly Shape[], value: unknown, around: Context, depth: number): void => {
      if (depth > MAX_DEPTH || starts.length === 0) return;
      if (isId(value)) for (const brand of starts.flatMap((it) => this.brandsOf(it))) keep(brand, value, around);
      const all = [...new Set(starts.flatMap((it) => this.#open(it, value)))];
      if (Array.isArray(value)) {
        const items = all.flatMap((shape) => (shape.kind === "array" ? [shape.items] : []));
        for (const item of value.slice(0, MAX_ITEMS)) walk(items, item, around, depth + 1);
      }
      if (!isObject(value)) return;
      const members = Object.entries(value)
        .slice(0, 500)
        .map(([name, member]) => ({ member, shapes: membersOf(all, name) }));
      const own = members.flatMap(({ member, shapes: of }) =>
        isId(member) ? of.flatMap((it) => this.brandsOf(it)).map((brand): [string, Id] => [brand, member]) : [],
      );
      // Where two IDs have one brand, the request's wins, and then the first.
      const inner = new Map([...own.reverse(), ...around]);
      for (const { member, shapes: of } of members) walk(of, member, inner, depth + 1);
    };
    walk(shapes, json, context, 0);

    // Without a brand, the items of /pets still tell what to put into /pets/{name}.
    const key = `${withoutParameterNames(operation.url)}/{}`;
    const name = this.#names.get(key);
    const list = Array.isArray(json) ? json : isObject(json) ? Object.values(json).find(Array.isArray) : undefined;
    for (const item of name === undefined ? [] : (list?.slice(0, MAX_ITEMS) ?? [])) {
      const id = isObject(item) ? fieldFor(name ?? "", item) : item;
      if (isId(id)) keep(key, id, context);
    }
  }

  /** With a value, only the variant that its tag names counts. */
  #open(shape: Shape, value?: unknown): readonly Shape[] {
    const all = this.#alternatives.get(shape) ?? alternativesOf(shape, this.#shapes);
    this.#alternatives.set(shape, all);
    const tagged = all.find((it) => it.kind === "tagged");
    const variant =
      isObject(value) && tagged?.variants.find(({ tags }) => tags.some((it) => it === value[tagged.property]));
    return variant ? this.#open(variant.shape) : all;
  }
}

function membersOf(shapes: readonly Shape[], name: string): Shape[] {
  return shapes.flatMap((it) =>
    it.kind === "object" ? (it.properties.find((property) => property.name === name)?.shape ?? it.rest ?? []) : [],
  );
}

/** For `zone_name`: the field of that name, or else `name`, or else `id`. */
function fieldFor(parameter: string, item: JsonObject): unknown {
  const [wanted, names] = [plain(parameter), Object.keys(item).filter((name) => plain(name) && isId(item[name]))];
  const name =
    names.find((it) => plain(it) === wanted) ??
    names.find((it) => wanted.endsWith(plain(it))) ??
    names.find((it) => plain(it) === "id");
  return name && item[name];
}
