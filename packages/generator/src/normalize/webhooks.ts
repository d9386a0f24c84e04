// Webhooks and callbacks are requests that the API sends. They give payload models, and no operations.
import { inside } from "../diagnostics/findings.js";
import type { Definitions } from "./definitions.js";
import { type Endpoint, endpointsOf } from "./path-items.js";
import type { Located } from "./reader.js";

function namePayloads(endpoints: readonly Endpoint[], name: string, scope: Definitions): void {
  const { reader } = scope;
  for (const { method, operation } of endpoints) {
    const body = reader.object(operation.value["requestBody"], `${operation.at}/requestBody`);
    const content = body && reader.object(body.value["content"], `${body.at}/content`);
    if (!content) continue;
    const types = Object.keys(content.value).sort();
    const type = types.find((candidate) => candidate.includes("json")) ?? types[0] ?? "";
    const media = reader.object(content.value[type], inside(content.at, type));
    if (media?.value["schema"] === undefined) continue;
    const key = endpoints.length > 1 ? `${name} ${method.toLowerCase()} Payload` : `${name} Payload`;
    scope.named({ value: media.value["schema"], at: `${media.at}/schema` }, key);
  }
}

function entriesOf(map: Located | undefined): [string, Located<unknown>][] {
  if (!map) return [];
  // The entries are sorted, because a shared payload is named after the first entry that uses it.
  return Object.keys(map.value)
    .filter((key) => !key.startsWith("x-"))
    .sort()
    .map((key) => [key, { value: map.value[key], at: inside(map.at, key) }]);
}

export function readWebhooks(scope: Definitions): void {
  const { reader } = scope;
  for (const section of ["webhooks", "x-webhooks"]) {
    for (const [name, { value, at }] of entriesOf(reader.object(reader.documents.root[section], `#/${section}`))) {
      namePayloads(endpointsOf(value, at, reader), name, scope);
    }
  }
}

export function readCallbacks(operation: Located, owner: string, scope: Definitions): void {
  const { reader } = scope;
  for (const [name, entry] of entriesOf(reader.object(operation.value["callbacks"], `${operation.at}/callbacks`))) {
    const callback = reader.object(entry.value, entry.at);
    const endpoints = entriesOf(callback).flatMap(([, { value, at }]) => endpointsOf(value, at, reader));
    const shared = callback && /#\/components\/callbacks\/([^/]+)$/.exec(callback.at)?.[1];
    namePayloads(endpoints, shared ?? `${owner} ${name}`, scope);
  }
}
