// The faults of a response as a whole.
import { isDeepStrictEqual } from "node:util";
import type { Place } from "../../diagnostics/findings.js";
import type { Operation, Response } from "../../model/model.js";
import { essenceOf, mediaKindOf } from "../../normalize/media-types.js";
import { parsed, type Recording } from "../judge/recording.js";
import { routeOf, type Spec } from "../judge/spec.js";
import { valueAt } from "../mends/copy.js";
import type { Fault } from "./fault.js";
import type { Slot } from "./slots.js";

export function unmendable(at: Place, seen: string, reason: string): Fault {
  return { cause: "unmendable", at, seen, reason };
}

/** The media type to declare, and the body when that is JSON. A label that is no media type is not repeated. */
function contentOf({ type: label, text }: Recording): { readonly type: string; readonly value?: unknown } {
  const source = text();
  if (source === "") return { type: "" };
  const type = /^[a-z]+\/[\w.+-]{1,80}$/.test(label) ? label : "";
  const isJson = type !== "" && mediaKindOf(type) === "json";
  // Servers often label JSON as text, and the client reads it all the same.
  const body = isJson || /^\s*[[{]/.test(source) ? parsed(source) : undefined;
  if (body) return { type: isJson ? type : "application/json", value: body.json };
  return { type: isJson || type === "" ? "text/plain" : type };
}

export function statusFault(operation: Operation, recording: Recording): Fault {
  const { status } = recording.response;
  return { cause: "status", at: `${operation.at}/responses`, operation, status, ...contentOf(recording) };
}

/** For a body that is empty, or that the declared reader cannot read. */
export function mediaFault(response: Response, slot: Slot, recording: Recording, isUnreadable: boolean): Fault[] {
  if (!isUnreadable) {
    const reason = "A response cannot declare a body that is sometimes absent. Remove its content, or send a 204.";
    return slot.shape.kind === "unknown" ? [] : [unmendable(slot.at, "an empty body", reason)];
  }
  const content = contentOf(recording);
  const declared = response.contents.map(({ type }) => type);
  if (content.type === recording.type && !declared.includes(content.type))
    return [{ cause: "media-type", at: response.at, slot, declared: declared.join(" or "), ...content }];
  return [unmendable(slot.at, "a body that cannot be read", "The body is not what its own content type says.")];
}

/** A body in a declared media type that the client does not read says nothing about the schema of the one that it does. */
export function unrequestedMediaTypeFault(
  operation: Operation,
  response: Response,
  slot: Slot,
  { type }: Recording,
  spec: Spec,
): Fault | undefined {
  if (response.contents.some((it) => essenceOf(it.type) === type)) return undefined;
  const written = spec.written.get(routeOf(operation))?.responses.find(({ status }) => status === response.declaredAs);
  const schema = written?.content.find((it) => essenceOf(it.type) === type)?.schema;
  if (!schema || isDeepStrictEqual(valueAt(schema.at, spec.documents), valueAt(slot.at, spec.documents)))
    return undefined;
  return unmendable(
    slot.at,
    type,
    "The spec declares this media type, but the client asks for another and reads only that.",
  );
}

/** Whether a body is something else altogether than what its slot holds. */
export function isUnrelatedBody(faults: readonly Fault[], slot: Slot): boolean {
  return faults.some(
    (it) => it.cause === "unmendable" || (it.slot === slot && (it.cause === "type" || it.cause === "media-type")),
  );
}
