// openapi-fetch 0.17 passes every response through a deep mapped type, which turns a branded string or number into an
// object. These are its methods without that step, written by structure so that the package is not imported.

type Method = "get" | "put" | "post" | "delete" | "options" | "head" | "patch" | "trace";
type PathsWith<Paths, M extends Method> = {
  [Path in keyof Paths]: Paths[Path] extends { [Key in M]: object } ? Path : never;
}[keyof Paths];
type At<T, Key> = T[Key & keyof T];

type ContentOf<Holder> = Holder extends { content: infer Content } ? Content[keyof Content] : undefined;
type BodyOf<Operation> = ContentOf<At<Operation, "requestBody">>;
type SuccessStatus<Status> = Status extends string | number
  ? `${Status}` extends `2${string}`
    ? Status
    : never
  : never;
type DataOf<Responses> = ContentOf<At<Responses, SuccessStatus<keyof Responses>>>;
type ErrorOf<Responses> = ContentOf<At<Responses, Exclude<keyof Responses, SuccessStatus<keyof Responses>>>>;

interface Parsed<Json> {
  json: Json;
  text: string;
  blob: Blob;
  arrayBuffer: ArrayBuffer;
  stream: Response["body"];
}
type ParseAs = keyof Parsed<unknown>;

type Params<P> = Record<never, never> extends P ? { params?: P } : { params: P };

type Init<Operation, As> = Omit<RequestInit, "body" | "headers"> &
  Params<At<Operation, "parameters">> &
  (Operation extends { requestBody: object } ? { body: BodyOf<Operation> } : { body?: BodyOf<Operation> }) & {
    parseAs?: As;
    baseUrl?: string;
    headers?: object;
    fetch?: (request: Request) => Promise<Response>;
    bodySerializer?: (body: BodyOf<Operation>) => unknown;
    pathSerializer?: (path: string, values: Record<string, unknown>) => string;
    querySerializer?:
      | ((query: NonNullable<At<At<Operation, "parameters">, "query">>) => string)
      | { array?: object; object?: object; allowReserved?: boolean };
    [option: string]: unknown;
  };

type Rest<I> = Record<never, never> extends I ? [init?: I] : [init: I];

type Answer<Responses, As extends ParseAs> =
  | { data: Parsed<DataOf<Responses>>[As]; error?: never; response: Response }
  | { data?: never; error: ErrorOf<Responses>; response: Response };

type Send<Paths, M extends Method> = <Path extends PathsWith<Paths, M>, As extends ParseAs = "json">(
  path: Path,
  ...init: Rest<Init<At<Paths[Path], M>, As>>
) => Promise<Answer<At<At<Paths[Path], M>, "responses">, As>>;

/** The openapi-fetch client `C`, with `data` and `error` typed exactly as `Paths` has them. */
export type FetchClient<C, Paths> = Omit<C, Uppercase<Method> | "request"> & {
  [M in Method as Uppercase<M>]: Send<Paths, M>;
} & {
  request: <M extends Method, Path extends PathsWith<Paths, M>, As extends ParseAs = "json">(
    method: M,
    path: Path,
    ...init: Rest<Init<At<Paths[Path], M>, As>>
  ) => Promise<Answer<At<At<Paths[Path], M>, "responses">, As>>;
};
