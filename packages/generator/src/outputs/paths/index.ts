// paths.ts. openapi-typescript lays it out, since openapi-fetch is written against that layout. The types are ours.
import openapiTS, { astToString, type OpenAPI3 } from "openapi-typescript";
import { type Declaration, type Module, returning } from "../../emit/declarations.js";
import type { Imports } from "../../emit/index.js";
import type { BodySyntax } from "../../emit/render.js";
import type { Model } from "../../model/model.js";
import { JsonTypes } from "./json-types.js";
import { Placeholders } from "./placeholders.js";
import { skeletonOf } from "./skeleton.js";

const WITH_BRANDS_NOTE = `/**
 * Gives back the same openapi-fetch client, typed so that responses keep their brands.
 * openapi-fetch 0.17 needs this: its own types turn a branded string or number into an object.
 */
`;

function withBrands(syntax: BodySyntax): Declaration {
  return {
    kind: "function",
    doc: WITH_BRANDS_NOTE,
    name: "withBrands",
    typeParameters: "<Client extends { GET: unknown }>",
    parameters: [{ name: "client", type: "Client" }],
    returns: "$.FetchClient<Client, paths>",
    body: returning(syntax.assertion("client", "never")),
  };
}

export async function printPaths(model: Model, imports: Imports, syntax: BodySyntax): Promise<Module> {
  const [placeholders, types] = [new Placeholders(), new JsonTypes(model)];
  const nodes = await openapiTS(skeletonOf(model, { placeholders, types }) as OpenAPI3, { silent: true });
  const layout = astToString(nodes)
    .replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2))
    .replace(/\n(?=export )/g, "\n\n")
    .replaceAll("Record<", `${types.printer.global("Record")}<`);
  const declarations = placeholders.fill(layout);
  const { models, copies } = types.needs();
  return {
    imports: [...imports.models(models), imports.dollar("types")],
    declarations: [
      imports.typeNames,
      ...[declarations, ...copies].map((text): Declaration => ({ kind: "types", text })),
      withBrands(syntax),
    ],
  };
}
