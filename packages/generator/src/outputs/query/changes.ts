// Works out what a mutation changes, and which queries may show it. In doubt a query counts as stale.
import { ARGUMENT_KEYS } from "../../emit/signatures.js";
import type { Model, Operation, Parameter } from "../../model/model.js";
import { append } from "../../model/walk.js";
import { bodyShapes, Entities, successShapes } from "./entities.js";

/** A kind of ID, and where an operation's arguments hold it. */
export interface IdArgument {
  readonly kind: string;
  readonly group: string;
  readonly name: string;
}

export interface Change {
  /** The path of what changes. The runtime compares it with each query's. */
  readonly path: string;
  /** The property of the body that stands for the path's last parameter. */
  readonly bodyId: string | undefined;
  readonly creates: boolean;
  /** The queries that may hold the changed entity among others, and those that give one by an ID that is not known. */
  readonly holders: readonly Operation[];
  readonly lookups: readonly Operation[];
  readonly ids: readonly IdArgument[];
}

const segmentsOf = (path: string): string[] => (path.split(/[?#]/)[0] ?? "").split("/").filter((it) => it !== "");
const parameterIn = (segment: string | undefined): string | undefined => /\{([^}]*)\}[^{]*$/.exec(segment ?? "")?.[1];
/** Paths that differ only in the names of their parameters have one pattern. */
const patternOf = (segments: readonly string[]): string =>
  segments.map((it) => `/${parameterIn(it) ? "*" : it}`).join("");

export class Changes {
  readonly #entities: Entities;
  readonly #queriesAt = new Map<string, Operation[]>();
  /** The last segment of a member's path, by the pattern of its collection. */
  readonly #members = new Map<string, string>();
  readonly #holders = new Map<string, Operation[]>();
  /** For a query whose path ends in a parameter: the entities of which it gives one. */
  readonly #givesOne = new Map<Operation, ReadonlySet<string>>();
  readonly #takers = new Map<string, (readonly [Operation, IdArgument])[]>();

  constructor(model: Model, queries: readonly Operation[]) {
    this.#entities = new Entities(model);
    for (const segments of model.operations.map(({ path }) => segmentsOf(path))) {
      const last = segments.at(-1);
      if (last && parameterIn(last)) this.#members.set(patternOf(segments.slice(0, -1)), last);
    }
    for (const query of queries) {
      const [segments, shapes] = [segmentsOf(query.path), successShapes(query)];
      append(this.#queriesAt, patternOf(segments), query);
      for (const entity of this.#entities.heldBy(shapes)) append(this.#holders, entity, query);
      if (parameterIn(segments.at(-1))) this.#givesOne.set(query, this.#entities.subjectsOf(shapes, false));
      for (const id of query.parameters.flatMap((it) => this.#idOf(it, query)))
        append(this.#takers, id.kind, [query, id]);
    }
  }

  /** The queries that take a kind of ID. */
  takersOf(kind: string): readonly (readonly [Operation, IdArgument])[] {
    return this.#takers.get(kind) ?? [];
  }

  /** Without a brand, a path parameter is known by its name and the word before it. */
  #idOf({ name, shape, in: location }: Parameter, { path }: Operation): IdArgument[] {
    const group = ARGUMENT_KEYS.find(([it]) => it === location)?.[1];
    if (!group || (location !== "path" && location !== "query")) return [];
    const segments = segmentsOf(path);
    const before = segments[segments.findIndex((it) => it.includes(`{${name}}`)) - 1];
    const kind = this.#entities.brandOf(shape) ?? (location === "path" ? `${before}/${name}` : undefined);
    return kind ? [{ kind, group, name }] : [];
  }

  /** An action, such as `/pets/{id}/adopt`, changes the nearest resource above it. */
  #targetOf(mutation: Operation): Pick<Change, "bodyId" | "creates"> & { segments: string[] } {
    const own = segmentsOf(mutation.path);
    const segments = [...own];
    const isResource = (): boolean =>
      parameterIn(segments.at(-1)) !== undefined ||
      this.#queriesAt.has(patternOf(segments)) ||
      this.#members.has(patternOf(segments));
    while (segments.length > 0 && !isResource()) segments.pop();
    const isCollection = segments.length === own.length && !parameterIn(own.at(-1));
    const member = isCollection ? this.#members.get(patternOf(segments)) : undefined;
    const parameter = parameterIn(member);
    if (member && parameter && ["PUT", "PATCH"].includes(mutation.method)) {
      const names = this.#entities.propertiesOf(bodyShapes(mutation)).map(({ name }) => name);
      const bodyId = [parameter, ...(/id$/i.test(parameter) ? ["id"] : [])].find((it) => names.includes(it));
      if (bodyId) return { segments: [...segments, member], bodyId, creates: false };
    }
    return { segments, bodyId: undefined, creates: isCollection && mutation.method === "POST" };
  }

  of(mutation: Operation): Change {
    const entities = this.#entities;
    const { segments, bodyId, creates } = this.#targetOf(mutation);
    const pattern = patternOf(segments);
    const last = parameterIn(segments.at(-1));
    const given = [
      ...mutation.parameters
        .filter((it) => it.in !== "path" || it.name === last)
        .flatMap((it) => this.#idOf(it, mutation)),
      ...entities.propertiesOf(bodyShapes(mutation)).flatMap(({ name, shape }) => {
        const kind = entities.brandOf(shape);
        return kind ? [{ kind, group: "body", name }] : [];
      }),
    ];
    const ids = [...new Map(given.map((id) => [JSON.stringify(id), id])).values()];

    // Where nothing reads the path itself, its collection or its members show what lives there.
    const near = last ? patternOf(segments.slice(0, -1)) : `${pattern}/*`;
    const readers = this.#queriesAt.get(pattern) ?? this.#queriesAt.get(near) ?? [];
    const shapes = [...successShapes(mutation), ...bodyShapes(mutation), ...readers.flatMap(successShapes)];
    const own = ids.filter(({ group }) => group === "path" || mutation.method === "DELETE").map(({ kind }) => kind);
    const subjects = [...entities.subjectsOf(shapes, true), ...own];

    const affected = [...new Set(subjects.flatMap((entity) => this.#holders.get(entity) ?? []))];
    const isLookup = (query: Operation): boolean => subjects.some((entity) => this.#givesOne.get(query)?.has(entity));
    const isToldApart = (query: Operation): boolean =>
      `${pattern}/`.startsWith(`${patternOf(segmentsOf(query.path))}/`) ||
      ids.some(({ kind }) =>
        this.takersOf(kind).some(([it, { name }]) => it === query && name === parameterIn(segmentsOf(it.path).at(-1))),
      );
    return {
      path: `/${segments.join("/")}`,
      bodyId,
      creates,
      holders: affected.filter((query) => !isLookup(query)),
      lookups: creates ? [] : affected.filter((query) => isLookup(query) && !isToldApart(query)),
      ids: ids.filter(({ kind }) => this.#takers.has(kind)),
    };
  }
}
