import { Findings } from "../diagnostics/findings.js";
import type { Api } from "../normalize/api.js";
import type { Definition } from "../normalize/schema.js";
import { resolveBrands } from "./brands.js";
import { companionOf } from "./companions.js";
import { breakCycles } from "./cycles.js";
import { markDates } from "./dates.js";
import { markDiscriminatorProperties } from "./discriminator-order.js";
import { narrowVariants, tagVariantsInPlace } from "./discriminator-variants.js";
import type { Draft } from "./draft.js";
import type { Model, NamedShape } from "./model.js";
import { byText, type NameRequest, Names, typeName } from "./names.js";
import { markNullableBodies } from "./no-content.js";
import { allowNullOptionals } from "./nullable-optionals.js";
import { markOmittedNulls } from "./omitted-nulls.js";
import { openResponses } from "./open-enums-and-unions.js";
import { buildOperations, nameOperations, nameSignatures } from "./operations/index.js";
import { splitReadOnlyWriteOnly } from "./read-only-write-only.js";
import { SchemaConverter } from "./schemas/index.js";
import { docOfAll } from "./schemas/objects-and-arrays.js";
import { shareHeaders } from "./shared-headers.js";
import { nameInlineEnums } from "./tidy-names/inline-enums.js";
import { schemaTidier } from "./tidy-names/schemas.js";
import { shortened } from "./tidy-names/shorten.js";
import { widenUploads } from "./uploads.js";

export interface ModelOptions {
  readonly int64: "number" | "bigint";
  readonly open: boolean;
  readonly dates?: boolean;
  readonly sharedHeaders?: readonly string[];
  readonly nullableOptionals?: boolean;
  readonly tidyNames?: boolean;
  /** Inline enums stay in their places, even with `tidyNames`. */
  readonly keepsInlineEnums?: boolean;
}

const OWN_TYPES = [
  "ApiError",
  "Client",
  "ClientOptions",
  "DataOf",
  "ErrorOf",
  "Issue",
  "Middleware",
  "RequestOptions",
  "Result",
  "RetryOptions",
  "Serializable",
  "Stream",
  "UnknownTag",
  "Unlisted",
];

const OWN_FUNCTIONS = ["serializable", "withMessages"];

function nameRequestsOf(definitions: readonly Definition[], origin: Definition["origin"]): NameRequest<Definition>[] {
  return definitions
    .filter((definition) => definition.origin === origin)
    .map((owner) => ({
      owner,
      written: owner.key,
      wanted: typeName(owner.key) || "Schema",
      alternative: owner.qualifiedKey && typeName(owner.qualifiedKey),
      rank: owner.at,
    }));
}

function schemaNameRequests({ definitions, operations }: Api, tidy: boolean): NameRequest<Definition>[] {
  const requests = [...nameRequestsOf(definitions, "component"), ...nameRequestsOf(definitions, "derived")];
  // A body may be named after its operation, though schemas take their names first.
  return tidy
    ? shortened(requests, schemaTidier(nameOperations(operations, new Names(), new Findings(), true)))
    : requests;
}

/** Decides all that the client will be. Nothing comes back when the spec has errors. */
export function buildModel(api: Api, options: ModelOptions, findings: Findings): Model | undefined {
  const names = new Names();
  const { tidyNames = false } = options;
  const requests = schemaNameRequests(api, tidyNames);
  const typeNames = names.grant(requests.filter(({ owner }) => owner.origin === "component"));
  const operationNames = nameOperations(api.operations, names, findings, tidyNames);
  names.grant(
    requests.filter(({ owner }) => owner.origin === "derived"),
    typeNames,
  );

  const bigints = options.int64 === "bigint";
  const converter = new SchemaConverter(typeNames, { bigints, keepsCommon: options.open }, findings);
  const types = new Map<string, NamedShape>();
  for (const [definition, name] of typeNames) {
    types.set(name, {
      name,
      at: definition.at,
      doc: docOfAll([definition.schema]),
      shape: converter.definitionShape(definition),
    });
  }
  let draft: Draft = { types: breakCycles(types, findings), operations: buildOperations(operationNames, converter) };
  draft = resolveBrands(draft, converter.brandPlaces, names, findings);
  if (findings.failed) return undefined;
  draft = tagVariantsInPlace(draft);
  if (options.open) draft = openResponses(draft);
  if (options.nullableOptionals) draft = allowNullOptionals(draft);
  draft = narrowVariants(splitReadOnlyWriteOnly(draft, names));
  if (options.nullableOptionals) draft = { ...draft, operations: markOmittedNulls(draft) };
  if (options.dates) draft = markDates(draft, findings);
  if (options.sharedHeaders?.length)
    draft = { ...draft, operations: shareHeaders(draft.operations, options.sharedHeaders, findings) };
  draft = { ...draft, operations: widenUploads(draft) };
  draft = { ...draft, operations: markNullableBodies(draft) };

  const byName = (a: { name: string }, b: { name: string }): number => byText(a.name, b.name);
  draft = { ...draft, operations: nameSignatures([...markDiscriminatorProperties(draft)].sort(byName), names) };
  const ownTypes = new Map(OWN_TYPES.map((name) => [name, names.derive(name)]));
  if (tidyNames && !options.keepsInlineEnums) draft = nameInlineEnums(draft, names);
  const { operations } = draft;
  return {
    title: api.title,
    server: api.server,
    schemes: api.schemes,
    types: [...draft.types.values()]
      .sort(byName)
      .map((type) => ({ ...type, companion: companionOf(type.shape, draft.types) })),
    operations,
    ownTypes,
    ownFunctions: new Map(OWN_FUNCTIONS.map((name) => [name, names.derive(name)])),
    hasBigints: bigints,
    hasDates: options.dates === true,
  };
}
