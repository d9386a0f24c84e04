import { type Findings, inside, keysOf, type Place } from "../../diagnostics/findings.js";
import { type Documents, isObject, type JsonObject, setMember } from "../documents.js";
import { MAX_DEPTH } from "../limits.js";
import { type SchemaError, type ValidationMessage, validationMessagesOf } from "./messages.js";

/** One tree for the validator, which knows nothing of other documents. */
interface Copy {
  readonly root: JsonObject;
  /** The parts that came from other documents, and their places. */
  readonly origins: Map<unknown, Place>;
  /** References to other documents that were left as they are. They may stand for anything. */
  readonly opaque: Set<unknown>;
}

/** Checks the spec against the official schema of its version. There is none for 3.2 in swagger-parser. */
export async function validateStrictly(documents: Documents, findings: Findings): Promise<void> {
  const version = knownVersion(documents.root);
  if (version === undefined) return;
  const copy = copyOf(documents);
  const { root } = copy;
  // swagger-parser rejects two things that we accept, a missing `paths` and versions that YAML read as numbers, so they
  // are patched first.
  Object.assign(root, version);
  root.paths ??= {};
  if (isObject(root.info) && typeof root.info.version === "number") root.info.version = String(root.info.version);

  for (const problem of validationMessagesOf(await schemaErrors(root), root)) {
    const at = placeOf(problem, copy);
    if (at !== undefined) findings.error("invalid-openapi", at, problem.message, problem.mend);
  }
}

function knownVersion({ swagger, openapi }: JsonObject): { swagger: string } | { openapi: string } | undefined {
  if (openapi === undefined) return /^2(?:\.0|$)/.test(String(swagger)) ? { swagger: "2.0" } : undefined;
  if (/^3(?:\.0\b|$)/.test(String(openapi))) return { openapi: "3.0.3" };
  return /^3\.1\b/.test(String(openapi)) ? { openapi: "3.1.0" } : undefined;
}

async function schemaErrors(root: JsonObject): Promise<readonly SchemaError[]> {
  const { default: SwaggerParser } = await import("@apidevtools/swagger-parser");
  const parser = new SwaggerParser();
  // `validate` begins by dereferencing, which would read files and URLs, and check a shared schema once per use.
  Object.assign(parser, { dereference: async () => Object.assign(parser, { schema: root }) });
  try {
    // Its `spec` checks need a dereferenced document and stop at the first mistake. Later stages report those mistakes.
    await parser.validate(root as never, { validate: { schema: true, spec: false } });
    return [];
  } catch (error) {
    if (isObject(error) && Array.isArray(error.details)) return error.details;
    throw error;
  }
}

/** Each part of another document is put where it is first referred to, so it is checked once, as what it is used as. */
function copyOf(documents: Documents): Copy {
  const origins = new Map<unknown, Place>();
  const opaque = new Set<unknown>();
  const included = new Set<Place>();

  function copy(value: unknown, at: Place, depth: number): unknown {
    if (Array.isArray(value)) return value.map((item, index) => copy(item, inside(at, index), depth + 1));
    if (!isObject(value)) return value;
    return typeof value.$ref === "string" ? include(value.$ref, at, depth) : copyMembers(value, at, depth);
  }

  function copyMembers(value: JsonObject, at: Place, depth: number): JsonObject {
    const result: JsonObject = {};
    for (const key of Object.keys(value)) setMember(result, key, copy(value[key], inside(at, key), depth + 1));
    return result;
  }

  function include(reference: string, at: Place, depth: number): unknown {
    const target = documents.resolve(reference, at);
    const stub = { $ref: reference };
    if (target.found && target.at.startsWith("#")) return stub;
    if (!target.found || included.has(target.at) || depth > MAX_DEPTH) {
      opaque.add(stub);
      return stub;
    }
    included.add(target.at);
    const result = copy(target.value, target.at, depth + 1);
    if (typeof result === "object" && result !== null && !origins.has(result)) origins.set(result, target.at);
    return result;
  }

  return { root: copyMembers(documents.root, "#", 0), origins, opaque };
}

function placeOf({ pointer }: ValidationMessage, { root, origins, opaque }: Copy): Place | undefined {
  let value: unknown = root;
  let at: Place = "#";
  for (const key of keysOf(`#${pointer}`)) {
    value = typeof value === "object" && value !== null ? (value as JsonObject)[key] : undefined;
    if (opaque.has(value)) return undefined;
    at = origins.get(value) ?? inside(at, key);
  }
  return at;
}
