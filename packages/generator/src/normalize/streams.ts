// Before 3.2 there was no `itemSchema`, so specs describe a stream's items in `schema`, in several ways.
import type { Media, Operation } from "./api.js";
import { mediaKindOf } from "./media-types.js";
import { membersOf, Schema, schemaWith } from "./schema.js";
import { copyOfEvent, usedOutsideEvents } from "./shared-events.js";

const EVENT_FIELDS = ["event", "data", "id", "retry"];

/** Every subschema that applies to the same value as `schema`, in any of its alternatives. */
function partsOf(schema: Schema): Schema[] {
  const parts = new Set([schema]);
  for (const { ref, allOf = [], choices = [] } of parts) {
    if (ref) parts.add(ref.schema);
    for (const member of [...allOf, ...choices.flatMap(({ members }) => members)]) parts.add(member);
  }
  return [...parts];
}

function isText(schema: Schema): boolean {
  return partsOf(schema).every(
    ({ types = [], properties, items }) => !properties && !items && types.every((type) => type === "string"),
  );
}

function itemOf(schema: Schema | undefined): Schema | undefined {
  if (!schema) return undefined;
  const parts = partsOf(schema);
  if (parts.some(({ format }) => format === "binary")) return undefined;
  return (parts.every(({ choices }) => !choices) && parts.find(({ items }) => items)?.items) || schema;
}

function isWholeEvent(schema: Schema): boolean {
  const names = partsOf(schema).flatMap(({ properties }) => [...(properties?.keys() ?? [])]);
  // `{ id, data }` could as well be a payload; only `event` is sure to name the protocol's field.
  return names.includes("data") && names.includes("event") && names.every((name) => EVENT_FIELDS.includes(name));
}

function jsonIn(data: Schema | undefined): Schema | undefined {
  return data && (data.decoded ? data : partsOf(data).find((part) => part.contentSchema)?.contentSchema);
}

/** Whether some kind of event, such as a ping, says nothing of its `data`, which then need not be JSON. */
function leavesDataOpen(event: Schema): boolean {
  const hasData = ({ properties }: Schema): boolean => properties?.has("data") === true;
  const variants = membersOf(partsOf(event));
  return !hasData(event) && variants.some((variant) => !partsOf(variant).some(hasData));
}

function describeEvents(media: Media, isShared: (schema: Schema) => boolean): void {
  const { at } = media;
  const item = media.itemSchema ?? itemOf(media.schema) ?? new Schema(at);
  const written =
    media.itemSchema || isWholeEvent(item) ? item : schemaWith(at, { properties: new Map([["data", item]]) });
  const needsCopy = partsOf(written).some((part) => jsonIn(part.properties?.get("data")) && isShared(part));
  const event = needsCopy ? copyOfEvent(written) : written;
  const kinds = new Set<"text" | "json">(leavesDataOpen(event) ? ["text"] : []);
  for (const { properties } of partsOf(event)) {
    const data = properties?.get("data");
    if (!data) continue;
    const content = jsonIn(data);
    if (content) properties?.set("data", Object.assign(content, { decoded: true }));
    kinds.add(!content && isText(data) ? "text" : "json");
  }
  media.eventData = kinds.size > 1 ? "either" : kinds.has("json") ? "json" : "text";
  const text = schemaWith(at, { types: ["string"] });
  const data = kinds.has("json") ? new Schema(at) : text;
  const properties = new Map(
    Object.entries({ event: text, data, id: text, retry: schemaWith(at, { types: ["integer"] }) }),
  );
  const envelope = schemaWith(at, { types: ["object"], properties, required: ["event", "data"] });
  media.itemSchema = schemaWith(at, { allOf: [envelope, event] });
}

function describeStream(media: Media, isShared: (schema: Schema) => boolean): void {
  if (media.eventData) return;
  const kind = mediaKindOf(media.type);
  if (kind === "events") describeEvents(media, isShared);
  if (kind !== "lines" || media.itemSchema) return;
  // A plain string describes the whole body, not each line.
  const item = itemOf(media.schema);
  media.itemSchema = item === media.schema && item && isText(item) ? undefined : item;
}

export function describeStreams(operations: readonly Operation[]): void {
  let shared: ReadonlySet<unknown> | undefined;
  const isShared = (schema: Schema): boolean => {
    shared ??= usedOutsideEvents(operations);
    return shared.has(schema);
  };
  for (const { responses } of operations) {
    const success = responses.some(({ status }) => status.startsWith("2")) ? "2" : "default";
    for (const { status, content } of responses) {
      // An error response often just inherits the media type of the success response, so only `itemSchema` makes it a
      // stream.
      for (const media of content) if (status.startsWith(success) || media.itemSchema) describeStream(media, isShared);
    }
  }
}
