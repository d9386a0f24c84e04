import { inside, keysOf } from "../diagnostics/findings.js";
import { nearest } from "../diagnostics/suggest.js";
import { isObject, type JsonObject } from "./documents.js";

/** An error as Ajv gives it to swagger-parser. */
export interface SchemaError {
  readonly instancePath: string;
  readonly schemaPath: string;
  readonly keyword: string;
  readonly params: JsonObject;
  readonly message?: string;
}

export interface Complaint {
  readonly pointer: string;
  readonly message: string;
  readonly mend?: string | undefined;
}

/** These only say that a branch below them failed. */
const COMBINATORS = new Set(["oneOf", "anyOf", "if"]);

/** The values that choose a branch of a parameter or a security scheme. */
const TAGS = new Map<string, readonly unknown[]>([
  ["in", ["query", "header", "path", "cookie", "body", "formData"]],
  ["type", ["apiKey", "http", "oauth2", "openIdConnect", "basic"]],
  ["flow", ["implicit", "password", "application", "accessCode"]],
]);

/**
 * Ajv reports why each branch of a `oneOf` failed, so one slip comes with a dozen errors about what the object was
 * never meant to be. This keeps the errors of the branch that was meant, and always something for each slip.
 */
export function complaintsOf(errors: readonly SchemaError[], root: JsonObject): Complaint[] {
  const specific = errors.filter((error) => !COMBINATORS.has(error.keyword) && error.params.missingProperty !== "$ref");
  const meant = withoutVague(withoutOtherBranches(specific, root));
  const explained = ancestorsOf(meant, true);
  const unexplained = withoutVague(errors.filter((e) => COMBINATORS.has(e.keyword) && !explained.has(e.instancePath)));
  const groups = groupBy([...meant, ...unexplained], (e) => `${e.instancePath} ${e.keyword === "enum" || identity(e)}`);
  return [...groups.values()].map((group) => describe(group, root));
}

function withoutOtherBranches(errors: readonly SchemaError[], root: JsonObject): SchemaError[] {
  const isWrongTag = ({ keyword, instancePath }: SchemaError): boolean =>
    keyword === "enum" && TAGS.get(lastKey(instancePath))?.includes(valueAt(root, instancePath)) === true;
  const wrongTags = groupBy(errors.filter(isWrongTag), (error) => parentOf(error.instancePath));
  const ownerOf = ({ instancePath }: SchemaError): string =>
    wrongTags.has(instancePath) ? instancePath : parentOf(instancePath);

  return [...groupBy(errors, ownerOf)].flatMap(([owner, group]) => {
    const tags = wrongTags.get(owner);
    if (!tags) return group;
    const branches = tags.map((tag) => tag.schemaPath.replace(/properties\/\w+\/enum$/, ""));
    const object = valueAt(root, owner);
    const isBody = isObject(object) && object.in === "body";
    const rest = group.filter(
      (error) =>
        !isWrongTag(error) &&
        !branches.some((branch) => branch !== "#/" && error.schemaPath.startsWith(branch)) &&
        !(root.swagger !== undefined && error.params.missingProperty === (isBody ? "type" : "schema")),
    );
    if (!branches.includes("#/")) return rest;
    // Ajv does not name a branch that it compiled apart. What most branches agree on is then the slip.
    const votes = [
      ...groupBy(rest, (error) => `${error.instancePath} ${error.keyword === "enum" || identity(error)}`).values(),
    ];
    const most = Math.max(...votes.map((same) => same.length));
    const isBodyField = (error: SchemaError): boolean => isBody && error.params.additionalProperty === "schema";
    return votes
      .filter((same) => same.length === most)
      .flat()
      .filter((error) => !isBodyField(error));
  });
}

/** An object that is wrong further in is also "not a boolean" or "not an array" to the other branches. */
function withoutVague(errors: readonly SchemaError[]): SchemaError[] {
  const outer = ancestorsOf(errors, false);
  const precise = new Set(errors.filter((error) => error.keyword !== "type").map((error) => error.instancePath));
  return errors.filter(({ keyword, instancePath }) => {
    if (keyword === "type") return !outer.has(instancePath) && !precise.has(instancePath);
    return !(COMBINATORS.has(keyword) || keyword === "unevaluatedProperties") || !outer.has(instancePath);
  });
}

function describe(group: readonly [SchemaError, ...SchemaError[]], root: JsonObject): Complaint {
  const [{ instancePath: pointer, keyword, params, message }] = group;
  const subject = pointer === "" ? "The document" : `"${lastKey(pointer)}"`;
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

function identity({ keyword, params }: SchemaError): string {
  return `${keyword} ${COMBINATORS.has(keyword) ? "" : JSON.stringify(params)}`;
}

function ancestorsOf(errors: readonly SchemaError[], withSelf: boolean): Set<string> {
  const paths = new Set(withSelf ? errors.map((error) => error.instancePath) : []);
  for (const { instancePath } of errors) {
    for (let path = instancePath; path !== ""; path = parentOf(path)) paths.add(parentOf(path));
  }
  return paths;
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, [T, ...T[]]> {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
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
