import { inside } from "../diagnostics/findings.js";
import type { JsonObject } from "../load/documents.js";
import type { Operation, Parameter, RequestBody, Response, Security, Server } from "./api.js";
import { readContent, sharedName } from "./content.js";
import type { Definitions } from "./definitions.js";
import { checkSpelling, looksLikeSchema } from "./misspellings.js";
import { paginationExtensionOf } from "./pagination-extension.js";
import {
  asUsed,
  fitToPath,
  type ListedParameter,
  parametersOf,
  readParameter,
  readValue,
  withBraces,
} from "./parameters.js";
import type { Endpoint } from "./path-items.js";
import { docOf, isTrue, type Located, textOf } from "./reader.js";
import { readSchema } from "./schema-object.js";
import { readSecurity, readServer, type Schemes } from "./servers-and-security.js";
import { isBodyParameter, swaggerBody, swaggerContent, swaggerServer } from "./swagger.js";

/** An operation's server, unless it is the document's. One that only repeats that URL may leave its variables out. */
function ownServer(server: Server | undefined, root: Server | undefined): Server | undefined {
  if (!server || server.url !== root?.url) return server;
  const variables = server.variables.map((it, index) => (it.default === `{${it.name}}` && root.variables[index]) || it);
  const meaningOf = (all: Server["variables"]): string => JSON.stringify(all.map((it) => [it.default, it.values]));
  return meaningOf(variables) === meaningOf(root.variables) ? undefined : { ...server, variables };
}

/** Reads operations. What several of them share through a reference is read once. */
export class OperationReader {
  readonly #scope: Definitions;
  readonly #schemes: Schemes;
  readonly #server: Server | undefined;
  readonly #security: Security;
  readonly #parameters = new Map<JsonObject, Parameter | undefined>();
  readonly #bodies = new Map<JsonObject, RequestBody>();
  readonly #responses = new Map<JsonObject, Omit<Response, "status">>();

  constructor(scope: Definitions, schemes: Schemes, server: Server | undefined) {
    this.#scope = scope;
    this.#schemes = schemes;
    this.#server = server;
    this.#security = readSecurity(scope.reader.documents.root["security"], "#/security", schemes, scope.reader);
  }

  read(written: string, { method, items, operation }: Endpoint): Operation {
    const scope = this.#scope;
    const { reader } = scope;
    const { value, at } = operation;
    const owners = items.concat(operation);
    const listed = parametersOf(owners, scope);
    const parameters = listed
      .map((source) => (isBodyParameter(source) ? undefined : this.#parameter(source)))
      .filter((parameter) => parameter !== undefined);
    const path = withBraces(written, at, parameters, reader);
    checkSpelling(operation, "operation", reader);
    const server =
      reader.version === "2.0"
        ? swaggerServer(reader.documents.root, value["schemes"])
        : owners.reduceRight<Server | undefined>((found, it) => found ?? readServer(it, reader), undefined);
    return {
      at,
      id: textOf(value["operationId"]),
      method,
      path,
      tags: Array.isArray(value["tags"]) ? value["tags"].map(String) : [],
      doc: docOf(value, value["summary"]),
      parameters: fitToPath(path, at, parameters, scope),
      body: this.#body(operation) ?? swaggerBody(listed.filter(isBodyParameter), operation, scope),
      responses: this.#allResponses(operation),
      security: value["security"]
        ? readSecurity(value["security"], `${at}/security`, this.#schemes, reader)
        : this.#security,
      server: ownServer(server, this.#server),
      paginationExtension: paginationExtensionOf(value, reader.documents.root),
    };
  }

  #parameter(source: ListedParameter): Parameter | undefined {
    if (!this.#parameters.has(source.value)) this.#parameters.set(source.value, readParameter(source, this.#scope));
    const parameter = this.#parameters.get(source.value);
    return parameter && source.use ? asUsed(parameter, source.use, this.#scope) : parameter;
  }

  #body(operation: Located): RequestBody | undefined {
    const usedAt = `${operation.at}/requestBody`;
    const source = this.#scope.reader.object(operation.value["requestBody"], usedAt);
    if (!source) return undefined;
    checkSpelling(source, "body", this.#scope.reader);
    const body = this.#bodies.get(source.value) ?? {
      at: source.at,
      required: isTrue(source.value["required"]),
      doc: docOf(source.value),
      content: readContent(source, this.#scope, sharedName(source, usedAt, "Body")),
    };
    this.#bodies.set(source.value, body);
    return body;
  }

  #allResponses(operation: Located): Response[] {
    const { reader } = this.#scope;
    const map = reader.object(operation.value["responses"], `${operation.at}/responses`);
    if (!map) return [];
    const responses = new Map<string, Response>();
    for (const key of Object.keys(map.value)) {
      if (key.startsWith("x-")) continue;
      const at = inside(map.at, key);
      const status = key.toLowerCase() === "default" ? "default" : key.toUpperCase();
      if (!/^(?:[1-9]\d\d|[1-5]XX|default)$/.test(status)) {
        const mend = "Write a code such as 404, a range such as 4XX, or default.";
        reader.findings.warn("invalid-status", at, `"${key}" is no status; this response is left out.`, mend);
        continue;
      }
      const source = reader.object(map.value[key], at) ?? { value: {}, at };
      const read = this.#response(source, { value: map.value[key], at }, operation.value);
      responses.set(status, { status, at: read.at, content: read.content, headers: read.headers });
    }
    return [...responses.values()];
  }

  #response(
    source: Located,
    { value: written, at: usedAt }: Located<unknown>,
    operation: JsonObject,
  ): Omit<Response, "status"> {
    const known = this.#responses.get(source.value);
    if (known) return known;
    const scope = this.#scope;
    const name = source.at === usedAt ? undefined : sharedName(source, usedAt, "Response");
    const isSwagger = source.value["schema"] !== undefined && !source.value["content"];
    const content = isSwagger ? swaggerContent(source, operation, scope, name) : readContent(source, scope, name);
    if (content.length === 0 && looksLikeSchema(source.value)) {
      const message = "A schema stands where a response belongs; it is read as the response's JSON body.";
      scope.reader.findings.warn(
        "misplaced-schema",
        usedAt,
        message,
        "Put it under content, application/json, schema.",
      );
      const schema = readSchema(written, usedAt, scope);
      content.push({ at: usedAt, type: "application/json", schema, itemSchema: undefined, encodings: [] });
    } else checkSpelling(source, "response", scope.reader);
    const response = { at: source.at, content, headers: this.#headers(source) };
    // A Swagger response takes its media types from each operation that uses it.
    if (!isSwagger) this.#responses.set(source.value, response);
    return response;
  }

  #headers(response: Located): Parameter[] {
    const { reader } = this.#scope;
    const map = response.value["headers"]
      ? reader.object(response.value["headers"], `${response.at}/headers`)
      : undefined;
    if (!map) return [];
    return Object.entries(map.value).flatMap(([name, entry]) => {
      const source = reader.object(entry, inside(map.at, name));
      if (!source || name.toLowerCase() === "content-type") return [];
      if (/^[\w!#$%&'*+.^`|~-]+$/.test(name)) return [readValue(source, name, "header", this.#scope)];
      reader.ignore(name, inside(map.at, name), "the name of a header");
      return [];
    });
  }
}
