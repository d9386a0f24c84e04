import { type Findings, inside } from "../diagnostics/findings.js";
import { type Documents, isObject, type JsonObject } from "../load/documents.js";
import type { Api, Operation } from "./api.js";
import { Definitions } from "./definitions.js";
import { OperationReader } from "./operations.js";
import { endpointsOf } from "./path-items.js";
import { Reader, textOf, type Version } from "./reader.js";
import { completeServer } from "./relative-server.js";
import { readSchemes, readServer } from "./servers-and-security.js";
import { describeStreams } from "./streams.js";
import { swaggerServer } from "./swagger.js";
import { readCallbacks, readWebhooks } from "./webhooks.js";

/** Reads a document of any supported version into the one dialect. */
export function normalize(documents: Documents, findings: Findings): Api | undefined {
  const { root } = documents;
  const version = versionOf(root, findings);
  if (!version) return undefined;
  const reader = new Reader(documents, findings, version);
  const components = reader.object(root["components"], "#/components");
  const section = (name: string, swaggerName: string): ReturnType<Reader["object"]> =>
    (components && reader.object(components.value[name], `${components.at}/${name}`)) ??
    reader.object(root[swaggerName], `#/${swaggerName}`);

  const scope = new Definitions(reader, section("schemas", "definitions"));
  const schemes = readSchemes(section("securitySchemes", "securityDefinitions"), reader);
  const server = readServer({ value: root, at: "#" }, reader) ?? swaggerServer(root);
  const operations = readPaths(new OperationReader(scope, schemes, server), scope);
  readWebhooks(scope);
  const definitions = scope.finish();
  describeStreams(operations);
  return {
    title: isObject(root["info"]) ? textOf(root["info"]["title"]) : undefined,
    server: completeServer(server, reader),
    definitions,
    operations,
    schemes: [...schemes.values()].filter((scheme) => scheme !== undefined),
  };
}

function readPaths(operationReader: OperationReader, scope: Definitions): Operation[] {
  const { reader } = scope;
  const operations: Operation[] = [];
  // `x-ms-paths` holds the operations that differ from another only in their query.
  for (const section of ["paths", "x-ms-paths"]) {
    const paths = reader.object(reader.documents.root[section], `#/${section}`);
    if (!paths) continue;
    for (const path of Object.keys(paths.value)) {
      if (path.startsWith("x-")) continue;
      for (const endpoint of endpointsOf(paths.value[path], inside(paths.at, path), reader)) {
        const operation = operationReader.read(path, endpoint);
        operations.push(operation);
        if (!endpoint.operation.value["callbacks"]) continue;
        readCallbacks(endpoint.operation, operation.id ?? `${operation.method.toLowerCase()} ${path}`, scope);
      }
    }
  }
  return operations;
}

export function versionOf(root: JsonObject, findings: Findings): Version | undefined {
  const key = "openapi" in root ? "openapi" : "swagger";
  const written = textOf(root[key]);
  if (written === undefined) {
    const kind = kindOf(root);
    const message = `This is ${kind ? `${kind}, not an` : "no"} OpenAPI document: it has no "openapi" or "swagger" version.`;
    findings.error(
      "not-openapi",
      "#",
      message,
      'Give the root of the spec, which has a line such as "openapi: 3.1.0".',
    );
    return undefined;
  }
  // YAML reads an unquoted 3.0 as the number 3.
  const [major, minor = "0"] = written.trim().split(".");
  const version = (["2.0", "3.0", "3.1", "3.2"] as const).find((known) => known === `${major}.${minor}`);
  if (version) return version;
  const mend = "Versions 2.0, 3.0, 3.1 and 3.2 are supported.";
  if (major === "3") {
    findings.warn("unknown-version", `#/${key}`, `OpenAPI ${written} is read as 3.2.`, mend);
    return "3.2";
  }
  findings.error("unknown-version", `#/${key}`, `Version ${written} cannot be read.`, mend);
  return undefined;
}

function kindOf(root: JsonObject): string | undefined {
  if ("asyncapi" in root) return "an AsyncAPI document";
  if ("swaggerVersion" in root) return "a Swagger 1 document";
  if ("overlay" in root) return "an Overlay";
  if ("item" in root && "info" in root) return "a Postman collection";
  return "$schema" in root ? "a JSON Schema" : undefined;
}
