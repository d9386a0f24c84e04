// The spec's own examples of JSON responses, as if a server had sent them.
import { inside, type Place } from "../../diagnostics/findings.js";
import type { Locator } from "../../diagnostics/location.js";
import { type Documents, isObject } from "../../load/documents.js";
import { valuesOnPathTo } from "../../load/references/path-to-place.js";
import type { Operation } from "../../model/model.js";
import type { Media } from "../../normalize/api.js";
import { essenceOf, mediaKindOf } from "../../normalize/media-types.js";
import type { Located } from "../../normalize/reader.js";
import { routeOf } from "../judge/spec.js";
import { type Evidence, skipped } from "./evidence.js";
import { ExampleElsewhere, ExampleFiles } from "./example-files.js";
import { parseJson } from "./har-entries.js";
import { responseFor, type Spec } from "./spec.js";

/** The value is an `ExampleElsewhere` when it lies in another file, and `undefined` when there is none. */
type Example = readonly [label: string, value: unknown];

const MAX_HOPS = 20;

export async function* exampleEvidence(
  { operations, documents }: Spec,
  sources: Locator,
  cwd: string,
): AsyncGenerator<Evidence> {
  const files = new ExampleFiles(sources, cwd);
  for (const { written, kept: operation } of operations) {
    if (!operation) continue;
    for (const response of written.responses) {
      const status = statusFor(operation, response.status);
      const contents = (status && responseFor(operation, status)?.contents) || [];
      if (!status || contents.length === 0) continue;
      const jsonMedia = response.content.filter(({ type }) => ["json", "wildcard"].includes(mediaKindOf(type)));
      // JSON under a name such as `application/json+sarif` has no check in the client.
      for (const media of "swagger" in documents.root ? [] : response.content) {
        if (mediaKindOf(media.type) !== "binary" || !/json/i.test(media.type)) continue;
        yield* examplesOfMedia(media, documents).map(() => skipped("not-asked"));
      }
      // Swagger's media types share one schema and one map of examples.
      for (const media of jsonMedia.filter(({ at }, index) => jsonMedia.findIndex((it) => it.at === at) === index)) {
        const content = contents.find(({ type }) => essenceOf(type) === essenceOf(media.type)) ?? contents[0];
        const takesText = content?.kind !== "json" || content.allowsString;
        const headers = { "content-type": /\*|^[^/]*$/.test(media.type) ? "application/json" : media.type };
        for (const [label, given] of examplesOfMedia(media, documents)) {
          const read = given instanceof ExampleElsewhere ? await files.read(given) : given;
          const value = given instanceof ExampleElsewhere && given.isWrapped ? valueIn(read) : read;
          const json = typeof value === "string" && !takesText ? jsonInString(value) : value;
          const source = `${label} of ${routeOf(operation)}, response ${response.status}`;
          const exchange = { operation, status, headers, body: { json }, source, secrets: [] };
          yield json === undefined || content?.kind === "blob" ? skipped("not-json") : { kind: "exchange", exchange };
        }
      }
    }
  }
}

/** A status for which the client reads the response that is declared under `key`. */
function statusFor(operation: Operation, key: string): number | undefined {
  const firsts = key === "default" ? [200, 400, 500, 300] : [Number(key.replace("XX", "00"))];
  const statuses = firsts.flatMap((first) =>
    Array.from({ length: /^\d+$/.test(key) ? 1 : 100 }, (_, it) => first + it),
  );
  return statuses.find((status) => responseFor(operation, status)?.declaredAs === key);
}

/** Many specs write an example as JSON in a string. Broken JSON and prose say nothing about the server. */
function jsonInString(text: string): unknown {
  const json = parseJson(text);
  return json !== undefined || /^[{[<]|\s|^$/.test(text) ? json : text;
}

function examplesOfMedia({ at }: Media, documents: Documents): Example[] {
  const holder = valuesOnPathTo(at, documents).at(-1);
  if (!isObject(holder)) return [];
  const schema = { value: holder.schema, at: `${at}/schema` };
  const lists = chainOf(schema, documents)
    .flatMap(({ value, at: place }) => examplesOfSchema({ value: value.items, at: `${place}/items` }, documents))
    .filter(([, item]) => item !== undefined && !(item instanceof ExampleElsewhere));
  return [
    ...examplesAt(at, documents),
    ...examplesOfSchema(schema, documents),
    ...lists.map(
      ([, item]): Example => [
        "the items' example",
        [(typeof item === "string" && /^\s*\{/.test(item) && parseJson(item)) || item],
      ],
    ),
  ];
}

/** The `example` and `examples` of a media type, a parameter or a Swagger response. */
export function examplesAt(at: Place, documents: Documents): Example[] {
  const holder = valuesOnPathTo(at, documents).at(-1);
  if (!isObject(holder)) return [];
  const found: Example[] = [];
  for (const key of ["example", "x-example"]) {
    if (key in holder) found.push(["the example", targetOf({ value: holder[key], at: `${at}/${key}` }, documents)]);
  }
  const { examples } = holder;
  for (const [name, entry] of typeof examples === "object" && examples ? Object.entries(examples) : []) {
    const value = targetOf({ value: entry, at: inside(`${at}/examples`, name) }, documents);
    if ("swagger" in documents.root) {
      if (["json", "wildcard"].includes(mediaKindOf(name))) found.push(["the example", value]);
    } else {
      const external = isObject(value) && typeof value.externalValue === "string" ? value.externalValue : undefined;
      const elsewhere =
        value instanceof ExampleElsewhere ? new ExampleElsewhere(value.reference, value.from, true) : undefined;
      found.push([
        `the example "${name}"`,
        elsewhere ?? (external ? new ExampleElsewhere(external, at) : valueIn(value)),
      ]);
    }
  }
  return found;
}

function valueIn(example: unknown): unknown {
  if (!isObject(example)) return undefined;
  return ["dataValue", "value", "serializedValue"].map((key) => example[key]).find((value) => value !== undefined);
}

export function examplesOfSchema(schema: Located<unknown>, documents: Documents): Example[] {
  return chainOf(schema, documents).flatMap(({ value, at }) =>
    [
      ...("example" in value ? [targetOf({ value: value.example, at: `${at}/example` }, documents)] : []),
      ...(Array.isArray(value.examples) ? value.examples : []),
    ].map((example): Example => ["the schema's example", example]),
  );
}

/** An object, and those that its `$ref` leads through. */
function chainOf({ value, at }: Located<unknown>, documents: Documents, hops = 0): Located[] {
  if (!isObject(value) || hops > MAX_HOPS) return [];
  const target = typeof value.$ref === "string" ? documents.resolve(value.$ref, at) : undefined;
  return [{ value, at }, ...(target?.found ? chainOf(target, documents, hops + 1) : [])];
}

/** The value at the end of any references, or `undefined` if they form a ring. */
function targetOf(start: Located<unknown>, documents: Documents): unknown {
  const last = chainOf(start, documents).at(-1);
  if (typeof last?.value.$ref !== "string") return last?.value ?? start.value;
  const target = documents.resolve(last.value.$ref, last.at);
  if (!target.found) return new ExampleElsewhere(last.value.$ref, last.at);
  return isObject(target.value) ? undefined : target.value;
}
