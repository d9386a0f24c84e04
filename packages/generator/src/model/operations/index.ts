import type { Findings } from "../../diagnostics/findings.js";
import type * as Api from "../../normalize/api.js";
import { templateName, templateOf } from "../../normalize/parameters.js";
import type { Operation } from "../model.js";
import { functionName, type NameRequest, type Names, routeName } from "../names.js";
import type { SchemaConverter } from "../schemas/index.js";
import { tidyOperationNames } from "../tidy-names/operations.js";
import { shortened } from "../tidy-names/shorten.js";
import { append } from "../walk.js";
import { bodyOf, parametersOf } from "./requests.js";
import { acceptOf, ResponseBuilder } from "./responses.js";

export function nameOperations(
  operations: readonly Api.Operation[],
  names: Names,
  findings: Findings,
  tidy = false,
): Map<Api.Operation, string> {
  const [declared, derived]: [NameRequest<Api.Operation>[], NameRequest<Api.Operation>[]] = [[], []];
  const byId = new Map<string, Api.Operation[]>();
  for (const owner of operations) {
    const { id = "", method, path } = owner;
    const wanted = functionName(id);
    const rank = `${id}\0${path}\0${method}`;
    if (wanted) declared.push({ owner, written: id, wanted, rank });
    else derived.push({ owner, written: "", wanted: routeName(method, path), rank });
    if (id) append(byId, id, owner);
  }
  const wishes = tidy ? shortened([...declared, ...derived], tidyOperationNames).slice(0, declared.length) : declared;
  const granted = names.grant(derived, names.grant(wishes));
  for (const [id, users] of byId) {
    for (const user of users.length > 1 ? users : []) {
      const name = granted.get(user);
      if (name === functionName(id)) continue;
      const message = `The operationId "${id}" is used ${users.length} times; ${user.method} ${user.path} is exported as ${name}.`;
      findings.warn("duplicate-operation-id", `${user.at}/operationId`, message, "Give each operation its own.");
    }
  }
  return granted;
}

/** The template that is sent, with its own text encoded. */
function urlOf({ path, parameters }: Api.Operation): string {
  if (/^\/(?:[\w.~/-]|\{[\w.-]+\})*$/.test(path)) return path;
  const isDeclared = (name: string): boolean =>
    parameters.some((parameter) => parameter.in === "path" && parameter.name === name);
  const parts = templateOf(path, parameters).split(/\{([^{}]+)\}/);
  const url = parts.map((part, index) => {
    if (index % 2 === 1) return `{${isDeclared(part) ? part : templateName(part)}}`;
    return part.replace(/%(?![\dA-Fa-f]{2})|[^\w.~!$&'()*+,;=:@/?%[\]-]+/g, (text) =>
      encodeURIComponent(Buffer.from(text).toString()),
    );
  });
  return url.join("").replace(/^(?![/?])/, path === "" ? "" : "/");
}

/** The names of the argument and result types are left to `nameSignatures`, since all other names come first. */
export function buildOperations(named: ReadonlyMap<Api.Operation, string>, converter: SchemaConverter): Operation[] {
  const builder = new ResponseBuilder(converter);
  return [...named].map(([operation, name]) => {
    const { at, id, method, path, tags, doc, security, server } = operation;
    if (["TRACE", "CONNECT", "TRACK"].includes(method)) {
      converter.findings.warn(
        "unsendable-method",
        at,
        `fetch refuses the method ${method}, so every call fails.`,
        "Leave it out with --exclude.",
      );
    }
    const responses = builder.responsesOf(operation);
    return {
      name,
      argsName: "",
      resultName: "",
      at,
      id,
      method,
      path,
      url: urlOf(operation),
      tags,
      doc,
      parameters: parametersOf(operation, converter),
      body: bodyOf(operation, converter),
      responses,
      accept: acceptOf(responses),
      security,
      server,
      paginationExtension: operation.paginationExtension,
    };
  });
}

export function nameSignatures(operations: readonly Operation[], names: Names): Operation[] {
  return operations.map((operation) => {
    const stem = operation.name.replace(/^./u, (letter) => letter.toUpperCase()).replace(/_$/, "");
    return { ...operation, argsName: names.derive(`${stem}Args`), resultName: names.derive(`${stem}Result`) };
  });
}
