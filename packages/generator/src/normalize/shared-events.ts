// An event's `data` is decoded in place, so that a named event is the type of a stream's items. Where the same
// schema also travels as ordinary JSON, `data` stays a string there, and the stream needs a copy of its own.
import type { Operation } from "./api.js";
import { mediaKindOf } from "./media-types.js";
import { Schema, schemaWith } from "./schema.js";

/** Everything that the operations reach other than through a stream of events. */
export function usedOutsideEvents(operations: readonly Operation[]): ReadonlySet<unknown> {
  const reached = new Set<unknown>();
  for (const { parameters, body, responses } of operations) {
    reached.add(parameters).add(body);
    for (const { headers, content } of responses) {
      reached.add(headers).add(content.filter(({ type }) => mediaKindOf(type) !== "events"));
    }
  }
  for (const node of reached) {
    const children: Iterable<unknown> = node instanceof Map ? node.values() : Object.values(node ?? {});
    for (const child of children) if (typeof child === "object") reached.add(child);
  }
  return reached;
}

/** An event with its references written out. Its properties' own schemas are still shared. */
export function copyOfEvent(event: Schema, parents: readonly Schema[] = []): Schema {
  const { at, ref, allOf = [], choices, properties, discriminator } = event;
  // A variant that extends its own union.
  if (parents.includes(event)) return schemaWith(at, { properties: new Map(properties), required: event.required });
  const copy = (part: Schema): Schema => copyOfEvent(part, [...parents, event]);
  // A discriminator's mapping points at the original schemas, so each copy has to hold its own discriminator value.
  const variant = (member: Schema): Schema => {
    const values = [...(discriminator?.mapping ?? [])].flatMap(([tag, target]) => (target === member.ref ? tag : []));
    if (!discriminator || values.length === 0) return copy(member);
    const tag = schemaWith(at, { properties: new Map([[discriminator.property, schemaWith(at, { values })]]) });
    return schemaWith(at, { allOf: [copy(member), tag] });
  };
  const parts = [...(ref ? [ref.schema] : []), ...allOf].map(copy);
  return Object.assign(new Schema(at), event, {
    ref: undefined,
    discriminator: undefined,
    properties: properties && new Map(properties),
    allOf: parts.length > 0 ? parts : undefined,
    choices: choices?.map(({ members, exclusive }) => ({ members: members.map(variant), exclusive })),
  });
}
