// The types of a mock API. `Operations` has the arguments and the result of each operation, by its name.
import type { Issue } from "../checks/context.js";
import type { NativeFile } from "../client/native-files.js";
import type { Status, Stream } from "../client/result-types.js";
import type { Overrides } from "./factories.js";

export interface Signature<Args = unknown, Result = unknown> {
  readonly args: Args;
  readonly result: Result;
}

export type Signatures<Operations> = { readonly [Name in keyof Operations]: Signature };

type Group = "path" | "query" | "headers" | "cookies";

/** A file arrives as a `Blob`, even if React Native was given its URI. */
type Part<T> = Blob extends T
  ? Exclude<T, NativeFile>
  : T extends readonly (infer Item)[]
    ? Blob extends Item
      ? Exclude<Item, NativeFile>[]
      : T
    : T;

/** `T` keeps its name where it is narrow enough already. */
type Narrowed<T, To> = [T] extends [To] ? T : To;

type Parts<Body> = Body extends object ? Narrowed<Body, { [Key in keyof Body]: Part<Body[Key]> }> : Body;

type WithParts<Args> = Args extends unknown
  ? Narrowed<Args, { [Key in keyof Args]: Key extends "body" ? Parts<Args[Key]> : Args[Key] }>
  : never;

/** An operation's arguments as they arrive. A group of parameters is there even if none of them was sent. */
export type ReceivedArgs<Args> = WithParts<Args> & { [Key in Extract<keyof Args, Group>]-?: NonNullable<Args[Key]> };

/** A server-sent event that is sent with no name is read as `message`. */
type Sent<Item> = Item extends { event: infer Name; data: infer Data }
  ? [string, "id" | "retry"] extends [Name, keyof Item]
    ? { event?: string; data: Data; id?: string; retry?: number }
    : Item
  : Item;

/** A stream is given as its items. */
type BodyFor<Data> = Data extends Stream<infer Item> ? Iterable<Sent<Item>> | AsyncIterable<Sent<Item>> : Data;

export type ReplyWith<S, Data, Outcome> = {
  status: S;
  headers?: (Outcome extends { headers: infer Declared } ? Declared : unknown) & { readonly [name: string]: unknown };
} & (undefined extends Data ? { body?: BodyFor<Data> } : { body: BodyFor<Data> });

type ErrorReply<E> = E extends { kind: "http"; status: infer S; body: infer Body } ? ReplyWith<S, Body, E> : never;

/** A status that the operation declares, with its body. */
export type Reply<Result> = Result extends { success: true; status: infer S; data: infer Data }
  ? ReplyWith<number extends S ? Status<2> : S, Data, Result>
  : Result extends { error: infer E }
    ? ErrorReply<E>
    : never;

type Eventually<T> = T | void | Promise<T | undefined> | Promise<void>;

/** Answers a valid request. A `Response` is sent as it is, and `undefined` leaves the request to the default. */
export type Handler<S extends Signature> = (
  call: ReceivedArgs<S["args"]> & { request: Request },
) => Eventually<Reply<S["result"]> | Response>;

export type Handlers<Operations extends Signatures<Operations>> = {
  readonly [Name in keyof Operations]?: Handler<Operations[Name]> | undefined;
};

/** A request that reached an operation. */
export type MockCall<Operations extends Signatures<Operations>> = {
  [Name in keyof Operations]: {
    readonly operation: Name;
    readonly request: Request;
    /** Absent until the request is answered. */
    readonly status?: number;
  } & (
    | { readonly args: ReceivedArgs<Operations[Name]["args"]>; readonly issues?: undefined }
    | { readonly args?: undefined; readonly issues: readonly Issue[] }
  );
}[keyof Operations];

export interface MockOptions<Operations extends Signatures<Operations>, Entities> {
  /** The same seed gives the same data. The default is 1. */
  readonly seed?: number | undefined;
  readonly handlers?: Handlers<Operations> | undefined;
  /** How many entities of each kind there are at the start. The default is 5. */
  readonly count?: number | undefined;
  /** The entities to start with, in place of the made-up ones of their kind. What they lack is filled in. */
  readonly entities?: { readonly [Name in keyof Entities]?: readonly Overrides<Entities[Name]>[] } | undefined;
  /** Milliseconds to wait before each answer. */
  readonly delay?: number | ((operation: keyof Operations) => number) | undefined;
  /** `handle` then takes only the requests under this URL. */
  readonly baseUrl?: string | undefined;
}

/** An API in memory. Its members need no `this`. */
export interface Mock<Operations extends Signatures<Operations>, Entities> {
  /** For the client's `fetch` option. A request that fits no operation gets a 404. */
  readonly fetch: (input: Request | string | URL, init?: RequestInit) => Promise<Response>;
  /** For MSW and the like. It gives `undefined` for a request that is not this API's. */
  readonly handle: (request: Request) => Promise<Response | undefined>;
  /** The requests since the start or the last reset, oldest first. */
  readonly calls: readonly MockCall<Operations>[];
  /** Adds handlers until the next reset. They come before the earlier ones. */
  readonly use: (handlers: Handlers<Operations>) => void;
  /** Stores an entity, in place of one with the same ID, and gives it back with what it lacked filled in. */
  readonly put: <Name extends keyof Entities>(kind: Name, entity?: Overrides<Entities[Name]>) => Entities[Name];
  /** Copies of the entities of a kind that are stored now. */
  readonly all: <Name extends keyof Entities>(kind: Name) => Entities[Name][];
  /** Goes back to the start: the first data, the first handlers and no calls. */
  readonly reset: () => void;
}

/** The type that some keys lead to. `number` stands for an item of a list. */
export type At<T, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? T extends object
    ? Key extends keyof T
      ? At<T[Key], Rest>
      : never
    : never
  : NonNullable<T>;
