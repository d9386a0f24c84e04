// Tells from a query's key whether a mutation makes it stale, so that seeded and hydrated queries are found too.
import type { Client } from "../client/options.js";
import { baseUrlInKey, hashable, type SomeArgs } from "./query-keys.js";

/** A filter for `invalidateQueries` and its kin. */
export interface QueryFilter {
  predicate: (query: { readonly queryKey: readonly unknown[] }) => boolean;
}

/** A mutation's variables, or any part of them. */
// biome-ignore lint/suspicious/noConfusingVoidType: the variables are `void` where `mutate()` needs none
export type ChangedArgs<Args> = Args | SomeArgs<Args> | void;

type Argument = readonly [group: string, name: string];

/** The queries that take one kind of ID, each with the argument that holds it. */
export type IdArguments = readonly (readonly [route: string, ...argument: Argument])[];

interface Change {
  api: string;
  /** The path of what changes. */
  path: string;
  /** The property of the body that stands for the path's last parameter. */
  bodyId?: string;
  /** It adds to the collection at `path`, and leaves the other members alone. */
  creates?: boolean;
  /** The routes whose data may hold what changes. */
  routes?: readonly (readonly string[])[];
  /** The IDs among the mutation's arguments, each with the queries that take it. */
  ids?: readonly (readonly [...argument: Argument, queries: IdArguments])[];
  /** The servers of the queries that have their own. */
  servers?: readonly ((client: Client) => string)[];
}

function member(value: unknown, name: string): unknown {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>)[name] : undefined;
}

/** An absent value may be any. A value such as `shelves/1` is a path of its own, and includes `shelves/1/books/2`. */
function mayOverlap(ours: unknown, theirs: unknown): boolean {
  if (ours === undefined || theirs === undefined) return true;
  const textsOf = (value: unknown): string[] => [hashable(value)].flat().map((item) => `${item}/`);
  return textsOf(ours).some((a) => textsOf(theirs).some((b) => a.startsWith(b) || b.startsWith(a)));
}

function segmentsOf(path: string): string[] {
  return (path.split(/[?#]/)[0] ?? "").split("/").filter((segment) => segment !== "");
}

function parametersIn(segment: string): string[] {
  return (segment.match(/\{[^}]*\}/g) ?? []).map((parameter) => parameter.slice(1, -1));
}

/** Whether a query's path is the changed one, or lies above or beneath it. */
function isOnPath({ path, bodyId, creates }: Change, args: unknown, route: string, queryArgs: unknown): boolean {
  const [ours, theirs] = [segmentsOf(path), segmentsOf(route.slice(route.indexOf(" ") + 1))];
  if (creates && parametersIn(theirs[ours.length] ?? "").length > 0) return false;
  return ours.slice(0, theirs.length).every((segment, index) => {
    const [names, theirNames] = [parametersIn(segment), parametersIn(theirs[index] ?? "")];
    // A word in a parameter's place, as in `/users/me` or `/pets/count`, may concern any value.
    if (names.length + theirNames.length === 0) return segment === theirs[index];
    const isInBody = bodyId !== undefined && index === ours.length - 1;
    return theirNames.slice(0, names.length).every((name, at) => {
      const value = isInBody ? member(member(args, "body"), bodyId) : member(member(args, "path"), names[at] ?? "");
      return mayOverlap(value, member(member(queryArgs, "path"), name));
    });
  });
}

function takesId({ ids = [] }: Change, args: unknown, route: string, queryArgs: unknown): boolean {
  return ids.some(([group, name, queries]) => {
    const id = member(member(args, group), name);
    // An optional ID that was not sent refers to nothing.
    if (id === undefined && group !== "path") return false;
    return queries.some((it) => it[0] === route && mayOverlap(id, member(member(queryArgs, it[1]), it[2])));
  });
}

export function invalidates(client: Client, args: unknown, change: Change): QueryFilter {
  const baseUrls = [undefined, ...(change.servers ?? [])].map((server) => baseUrlInKey(client, server));
  return {
    predicate: ({ queryKey: [api, baseUrl, route, queryArgs] }) =>
      api === change.api &&
      baseUrls.some((it) => it === baseUrl) &&
      typeof route === "string" &&
      ((change.routes ?? []).some((routes) => routes.includes(route)) ||
        isOnPath(change, args, route, queryArgs) ||
        takesId(change, args, route, queryArgs)),
  };
}
