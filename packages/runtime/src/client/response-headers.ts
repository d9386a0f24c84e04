import { type Check, describe, type Issue } from "../checks/context.js";
import { asyncIteratorKey } from "./async-iterator.js";
import type { Decoder } from "./exact-integers.js";
import type { ByName, Reader, Reading } from "./operation.js";
import { checked } from "./response-readers.js";

type HeaderKind = "string" | "number" | "bigint" | "boolean" | "json";
type HeaderReader = (text: string) => Reading;

/** The value that a text spells, or `undefined` if it spells none of that kind. */
function convert(kind: HeaderKind, text: string): unknown {
  switch (kind) {
    case "string":
      return text;
    case "number":
      return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(+text) ? +text : undefined;
    case "bigint":
      return /^[+-]?\d+$/.test(text) ? BigInt(text) : undefined;
    case "boolean":
      return /^(true|false)$/i.test(text) ? text.toLowerCase() === "true" : undefined;
    case "json":
      try {
        return JSON.parse(text);
      } catch {
        return undefined;
      }
  }
}

/** Reads one header. A `list` is split at commas, or at the given text, and `check` is for the whole of it. */
export function header(kind: HeaderKind, check?: Check, list?: boolean | string, decoder?: Decoder): HeaderReader {
  return (text) => {
    const pieces = list ? text.split(list === true ? "," : list).flatMap((piece) => piece.trim() || []) : [text];
    const values = pieces.map((piece) => convert(kind, piece));
    if (!values.includes(undefined)) {
      const data = list ? values : values[0];
      if (!check || !decoder) return checked(data, check);
      // JSON has neither a plus sign nor leading zeros.
      const source = pieces.map((piece) => piece.replace(/^\+?(-?)0*(?=\d)/, "$1")).join();
      return decoder(check, data, list ? `[${source}]` : source);
    }
    const wanted = kind === "json" ? "JSON" : list ? `a list of ${kind}s` : `a ${kind}`;
    return {
      issues: [
        {
          path: [],
          message: `expected ${wanted}, got ${describe(text)}`,
          ...(kind !== "json" && { expected: { keyword: "type", value: kind } }),
        },
      ],
    };
  };
}

/** Adds the declared headers to a reading. Even a required one may be absent, because CORS hides most headers. */
export function withHeaders(reader: Reader, declared: ByName<HeaderReader>): Reader {
  return async (response, call) => {
    const entries: [string, unknown][] = [];
    const issues: Issue[] = [];
    for (const [name, read] of Object.entries(declared)) {
      // `get` throws on a name that no header can have, and specs do declare such names.
      const text = /^[\w!#$%&'*+.^`|~-]+$/.test(name) ? response.headers.get(name) : null;
      if (text === null) continue;
      const { data, issues: found = [] } = read(text);
      if (data !== undefined) entries.push([name, data]);
      issues.push(...found.map((issue) => ({ ...issue, path: ["headers", name, ...issue.path] })));
    }

    const reading = await reader(response, call);
    if (issues.length && (call.options.validate ?? "strict") === "strict") {
      // The call is about to fail, so nobody would read a stream to its end.
      await (reading.data as Partial<AsyncIterable<unknown>> | undefined)?.[asyncIteratorKey()]?.().return?.();
    }
    const extras = { headers: Object.fromEntries(entries) };
    return { ...reading, issues: [...issues, ...(reading.issues ?? [])], extras };
  };
}
