import { groupBy } from "../../collections/group-by.js";
import { inside, keysOf } from "../../diagnostics/findings.js";
import { nearest } from "../../diagnostics/suggest.js";
import { isObject, type JsonObject } from "../documents.js";

/** An error as Ajv gives it to swagger-parser. */
export interface SchemaError {
  readonly instancePath: string;
  readonly schemaPath: string;
  readonly keyword: string;
  readonly params: JsonObject;
  readonly message?: string;
}

export interface ValidationMessage {
  readonly pointer: string;
  readonly message: string;
  readonly mend?: string | undefined;
}

/** These only say that a branch below them failed. */
const COMBINATORS = new Set(["oneOf", "anyOf", "if"]);

/** What a security scheme requires, by its `type`. Swagger 2's OAuth fields depend on its flow as well. */
const SCHEME_FIELDS = new Map<unknown, readonly string[]>([
  ["apiKey", ["name", "in"]],
  ["http", ["scheme"]],
  ["oauth2", ["flows", "flow"]],
  ["openIdConnect", ["openIdConnectUrl"]],
  ["basic", []],
]);

/** Fields whose allowed values differ from branch to branch. */
const VARYING = new Set(["style", "type", "collectionFormat", "flow"]);

/**
 * Ajv reports why each branch of a `oneOf` failed, so one mistake comes with a dozen errors about what the object was
 * never meant to be. This keeps the errors of the branch that was meant, and always something for each mistake.
 */
export function validationMessagesOf(errors: readonly SchemaError[], root: JsonObject): ValidationMessage[] {
  const specific = withoutReferenceBranch(errors, root).filter((error) => !COMBINATORS.has(error.keyword));
  const meant = withoutVagueErrors(withoutOtherBranches(specific, root));
  const explained = ancestorsOf(meant, true);
  const unexplained = withoutVagueErrors(
    errors.filter((e) => COMBINATORS.has(e.keyword) && !explained.has(e.instancePath)),
  );
  const groups = groupBy([...meant, ...unexplained], (error) => [topic(error)]);
  return [...groups.values()].map((group) => describe(group, root));
}

/**
 * Drops the errors of the Reference Object branch, which most objects have. In Swagger 2 it also rejects each of the
 * object's fields.
 */
function withoutReferenceBranch(errors: readonly SchemaError[], root: JsonObject): SchemaError[] {
  let inBranchAt: string | undefined;
  return errors.filter(({ keyword, params, instancePath }) => {
    const goesOn = root.swagger !== undefined && keyword === "additionalProperties" && instancePath === inBranchAt;
    inBranchAt = goesOn || params.missingProperty === "$ref" ? instancePath : undefined;
    return inBranchAt === undefined;
  });
}

/**
 * Ajv does not say which branch an error is from. An error is kept if it occurs more often than there are wrong
 * branches.
 */
function withoutOtherBranches(errors: readonly SchemaError[], root: JsonObject): SchemaError[] {
  const isSwagger = root.swagger !== undefined;
  const ownerOf = ({ keyword, instancePath }: SchemaError): string =>
    keyword === "enum" ? parentOf(instancePath) : instancePath;

  return [...groupBy(errors, (error) => [ownerOf(error)])].flatMap(([owner, group]) => {
    const branch = branchOf(valueAt(root, owner), isSwagger);
    const wrongTags = group.filter((error) => error.instancePath === `${owner}/${branch?.tag}`);
    if (!branch) return withUnknownTag(group, owner);
    if (wrongTags.length === 0) return group;
    const votes = groupBy(group, (error) => [topic(error)]);
    return group.filter((error) => {
      if (wrongTags.includes(error)) return false;
      if (error.keyword === "required") return branch.required.includes(String(error.params.missingProperty));
      const count = votes.get(topic(error))?.length ?? 0;
      if (error.keyword === "additionalProperties") return count > wrongTags.length;
      if (error.keyword !== "enum" || !VARYING.has(lastKey(error.instancePath))) return true;
      // Swagger 2's body parameter has none of these fields, so its branch is not counted.
      return count > wrongTags.length - (isSwagger ? 1 : 0);
    });
  });
}

/**
 * When every branch rejects the field that selects a branch, that field is the mistake, and the branches' other errors
 * are dropped.
 */
function withUnknownTag(group: readonly SchemaError[], owner: string): readonly SchemaError[] {
  const refusals = group.filter(
    ({ instancePath }) => instancePath === `${owner}/in` || instancePath === `${owner}/type`,
  );
  return refusals.length > 1 ? refusals : group;
}

/** For a security scheme or a parameter: the field that chooses its branch, and the fields that the branch requires. */
function branchOf(value: unknown, isSwagger: boolean): { tag: string; required: readonly string[] } | undefined {
  if (!isObject(value)) return undefined;
  const required = SCHEME_FIELDS.get(value.type);
  if (required) return { tag: "type", required };
  const locations = ["query", "header", "path", ...(isSwagger ? ["body", "formData"] : ["cookie"])];
  if (!locations.includes(String(value.in))) return undefined;
  const typed = isSwagger && value.in !== "body" ? ["type"] : ["schema", "content"];
  return { tag: "in", required: ["name", ...typed, ...(value.in === "path" ? ["required"] : [])] };
}

/** An object that is wrong further in is also "not a boolean" or "not an array" to the other branches. */
function withoutVagueErrors(errors: readonly SchemaError[]): SchemaError[] {
  const outer = ancestorsOf(errors, false);
  const precise = new Set(errors.filter((error) => error.keyword !== "type").map((error) => error.instancePath));
  return errors.filter(({ keyword, instancePath }) => {
    if (keyword === "type") return !outer.has(instancePath) && !precise.has(instancePath);
    return !(COMBINATORS.has(keyword) || keyword === "unevaluatedProperties") || !outer.has(instancePath);
  });
}

function describe(group: readonly [SchemaError, ...SchemaError[]], root: JsonObject): ValidationMessage {
  const [{ instancePath: pointer, keyword, params, message }] = group;
  const subject = /^\d*$/.test(lastKey(pointer)) ? "This" : `"${lastKey(pointer)}"`;
  const extra = params.additionalProperty ?? params.unevaluatedProperty;
  if (typeof extra === "string") {
    const mend = 'Correct or remove it. The name of an extension starts with "x-".';
    return { pointer: inside(pointer, extra), message: `OpenAPI does not allow "${extra}" here.`, mend };
  }
  if (keyword === "required")
    return { pointer, message: `The field "${String(params.missingProperty)}" is required here.` };
  if (keyword === "enum") {
    const allowed = [...new Set(group.flatMap((error) => error.params.allowedValues).map(String))];
    const guess = nearest(String(valueAt(root, pointer)), allowed);
    return {
      pointer,
      message: `${subject} must be one of: ${allowed.join(", ")}.`,
      mend: guess && `Did you mean "${guess}"?`,
    };
  }
  if (keyword === "not") return { pointer, message: `${subject} has fields that OpenAPI does not allow together.` };
  if (COMBINATORS.has(keyword))
    return { pointer, message: `${subject} has none of the forms that OpenAPI allows here.` };
  return { pointer, message: `${subject} ${message ?? "is not valid"}.` };
}

/** Errors with the same topic are merged into one message, because each branch lists only its own part of an enum. */
function topic({ instancePath, keyword, params }: SchemaError): string {
  return `${instancePath} ${keyword} ${keyword === "enum" || COMBINATORS.has(keyword) ? "" : JSON.stringify(params)}`;
}

function ancestorsOf(errors: readonly SchemaError[], withSelf: boolean): Set<string> {
  const paths = new Set(withSelf ? errors.map((error) => error.instancePath) : []);
  for (const { instancePath } of errors) {
    for (let path = instancePath; path !== ""; path = parentOf(path)) paths.add(parentOf(path));
  }
  return paths;
}

function parentOf(pointer: string): string {
  return pointer.slice(0, Math.max(0, pointer.lastIndexOf("/")));
}

function lastKey(pointer: string): string {
  return keysOf(`#${pointer}`).at(-1) ?? "";
}

function valueAt(root: JsonObject, pointer: string): unknown {
  return keysOf(`#${pointer}`).reduce<unknown>((value, key) => (value as JsonObject | undefined)?.[key], root);
}
