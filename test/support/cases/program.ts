import type { Call, Case, Samples } from "./format.js";

/** Declares `caseGlobals` to the compiler. */
export const GLOBAL_DECLARATIONS = `
declare function is<T>(value: T): void;
declare function same(actual: unknown, expected: unknown, message?: string): void;
declare function like(actual: unknown, expected: unknown): void;
declare function exchange(script: unknown, call: (serverUrl: string) => Promise<unknown>): Promise<void>;
`;

const literal = (value: unknown): string => JSON.stringify(value);

/** A module that compiles and runs without an error exactly when the case holds. */
export function programOf(row: Case): string {
  return [
    'import * as api from "./api/index.js";',
    "is<object>(api);",
    ...eachSample(row.valid, (model, json) => [assignment(model, json), validation(model, json, true)]),
    ...eachSample(row.invalid, (model, json) => [
      "// @ts-expect-error",
      assignment(model, json),
      validation(model, json, false),
    ]),
    ...eachSample(row.accepts, (model, json) => [validation(model, json, true)]),
    ...eachSample(row.rejects, (model, json) => [validation(model, json, false)]),
    ...(row.calls ?? []).map((call) => exchangeOf(call, row.base ?? "")),
    row.code ?? "",
  ].join("\n");
}

function eachSample(samples: Samples | undefined, lines: (model: string, json: string) => string[]): string[] {
  return Object.entries(samples ?? {}).flatMap(([model, values]) =>
    values.flatMap((value) => lines(model, literal(value))),
  );
}

function assignment(model: string, json: string): string {
  return `is<api.${model}>(${json});`;
}

function validation(model: string, json: string, passes: boolean): string {
  // Parsed rather than written out: in a literal, `__proto__` would set the prototype.
  const value = `JSON.parse(${literal(json)})`;
  const claim = (member: string): string =>
    literal(`${model}.${member} should ${passes ? "accept" : "reject"} ${json}`);
  return [
    `same(api.${model}.is(${value}), ${passes}, ${claim("is")});`,
    `same(api.${model}.parse(${value}).success, ${passes}, ${claim("parse")});`,
  ].join("\n");
}

function exchangeOf({ call, client = "", then = "", ...script }: Call, base: string): string {
  return `await exchange(${literal(script)}, async (serverUrl) => {
  const client = api.createClient({ baseUrl: serverUrl + ${literal(base)}, ${client} });
  const result = await api.${call};
  ${then}
  return result;
});`;
}
