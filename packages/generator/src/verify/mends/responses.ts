// Mends of a response as a whole: its status, its media types and its headers.
import { inside, type Place } from "../../diagnostics/findings.js";
import { isObject, type JsonObject } from "../../load/documents.js";
import { mediaKindOf } from "../../normalize/media-types.js";
import type { Fault } from "../departures/fault.js";
import type { Slot } from "../departures/slots.js";
import type { Structure } from "../departures/structure.js";
import { routeOf } from "../judge/spec.js";
import { valueAt } from "./copy.js";
import type { SchemaInference } from "./infer-schema.js";
import type { ActionWriter } from "./writer.js";

export function bodySchema(type: string, structure: Structure, inference: SchemaInference): JsonObject {
  if (structure.types.size > 0) return inference.schemaOf(structure);
  return mediaKindOf(type) === "binary" ? { type: "string", format: "binary" } : { type: "string" };
}

export function declareStatus(
  { operation, status, type }: Fault & { cause: "status" },
  schema: JsonObject,
  notes: ReadonlySet<string>,
  writer: ActionWriter,
): void {
  const at = `${operation.at}/responses`;
  const body = writer.version === "2.0" ? { schema } : { content: { [type]: { schema } } };
  const declared = valueAt(at, writer.documents);
  const responses = { [status]: { description: "Seen in a recording.", ...(type && body) } };
  if (isObject(declared)) writer.update(at, responses);
  else writer.update(operation.at, { responses });

  // An only success stands for every 2xx. Beside a second one, the statuses that it has answered have to be named.
  const lone = operation.responses.find((it) => it.status === "2XX" && it.declaredAs !== "2XX");
  if (!lone || status > 299) return;
  for (let other = 200; other < 300; other++) {
    const isAnswered = notes.has(`success ${routeOf(operation)} ${other}`);
    const isImplied = other === 200 && !lone.declaredAs.startsWith("2");
    if ((!isAnswered && !isImplied) || other in writer.objectAt(at)) continue;
    writer.description = `Status ${other} keeps the response that it had.`;
    writer.update(at, { [other]: writer.reference(lone.at, at) });
  }
}

export function readHeaderAsText({ at, name, slot }: Fault & { cause: "header" }, writer: ActionWriter): void {
  const listed = inside(`${slot.response?.at}/headers`, name);
  const place = isObject(valueAt(listed, writer.documents)) ? listed : at;
  writer.remove(place, "$ref", "schema", "content", "type", "format", "items", "enum", "collectionFormat", "default");
  writer.update(place, writer.version === "2.0" ? { type: "string" } : { schema: { type: "string" } });
}

/** Gives an operation a response of its own that refers to the shared one's parts, so that it can change alone. */
export function inlineSharedResponse({ at, usedAt }: NonNullable<Slot["response"]>, writer: ActionWriter): void {
  if (!("$ref" in writer.objectAt(usedAt))) return;
  const referTo = (place: Place): JsonObject => {
    const node = writer.objectAt(place);
    if (Object.keys(node).join() !== "$ref") return writer.reference(place, usedAt);
    const target = writer.documents.resolve(String(node["$ref"]), place);
    return writer.reference(target.found ? target.at : place, usedAt);
  };
  const each = (place: Place, copy: (inner: Place) => unknown): JsonObject =>
    Object.fromEntries(Object.keys(writer.objectAt(place)).map((key) => [key, copy(inside(place, key))]));
  const schemasOf = (place: Place): JsonObject => {
    const keys = ["schema", "itemSchema"].filter((key) => key in writer.objectAt(place));
    // The examples come along, or `--examples` would no longer judge them.
    const { example, examples } = writer.objectAt(place);
    return {
      ...Object.fromEntries(keys.map((key) => [key, referTo(`${place}/${key}`)])),
      ...(example !== undefined && { example }),
      ...(isObject(examples) && { examples: writer.version === "2.0" ? examples : each(`${place}/examples`, referTo) }),
    };
  };
  const { description = "", headers, content } = writer.objectAt(at);
  const own = {
    description,
    ...(isObject(headers) && { headers: writer.version === "2.0" ? headers : each(`${at}/headers`, referTo) }),
    ...(isObject(content) ? { content: each(`${at}/content`, schemasOf) } : schemasOf(at)),
  };
  writer.description = "This operation answers otherwise than the others that share the response.";
  writer.remove(usedAt, "$ref");
  writer.update(usedAt, own);
}
