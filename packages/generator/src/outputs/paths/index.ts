// paths.ts. openapi-typescript lays it out, since openapi-fetch is written against that layout. The types are ours.
import openapiTS, { astToString, type OpenAPI3 } from "openapi-typescript";
import type { Imports } from "../../emit/index.js";
import { bracketed } from "../../emit/layout.js";
import type { Model } from "../../model/model.js";
import type { OutputText } from "../printer.js";
import { JsonTypes } from "./json-types.js";
import { Placeholders } from "./placeholders.js";
import { skeletonOf } from "./skeleton.js";

const WITH_BRANDS = `/**
 * Gives back the same openapi-fetch client, typed so that responses keep their brands.
 * openapi-fetch 0.17 needs this: its own types turn a branded string or number into an object.
 */
export function withBrands<Client extends { GET: unknown }>(client: Client): $.FetchClient<Client, paths> {
  return client as never;
}
`;

export async function printPaths(model: Model, imports: Imports): Promise<OutputText> {
  const [placeholders, types] = [new Placeholders(), new JsonTypes(model)];
  const nodes = await openapiTS(skeletonOf(model, { placeholders, types }) as OpenAPI3, { silent: true });
  const layout = astToString(nodes)
    .replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2))
    .replace(/\n(?=export )/g, "\n\n")
    .replaceAll("Record<", `${types.printer.global("Record")}<`);
  const declarations = placeholders.fill(layout);
  const { models, copies } = types.needs();
  return {
    imports: [
      ...(models.length > 0 ? [`import type ${bracketed("{", models, "")} from ${imports.file("models")};`] : []),
      `import type * as $ from ${imports.runtime("generated")};`,
    ],
    declarations: [imports.typeNames, declarations, ...copies, WITH_BRANDS],
  };
}
