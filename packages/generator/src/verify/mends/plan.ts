// Chooses the mend for each departure.
import type { Place } from "../../diagnostics/findings.js";
import type { JsonObject } from "../../load/documents.js";
import { byText } from "../../model/names.js";
import { flatten, nullness, possibleTypes } from "../../model/schemas/all-of.js";
import { canonicalJson } from "../../normalize/json-values.js";
import type { Schema } from "../../normalize/schema.js";
import { describeFault } from "../departures/describe.js";
import type { Secrets } from "../departures/secrets.js";
import type { Slot } from "../departures/slots.js";
import { type Entry, MAX_VALUES } from "../departures/tally.js";
import type { Spec } from "../judge/spec.js";
import { referToDeclared } from "./envelopes.js";
import type { SchemaInference } from "./infer-schema.js";
import { addVariant, dropDiscriminator, makeOptional } from "./required-and-discriminator.js";
import { bodySchema, declareStatus, inlineSharedResponse, readHeaderAsText } from "./responses.js";
import { allowAnyOrder } from "./tuples.js";
import { unwrapItems } from "./typeless-items.js";
import { addAlternatives, addValue, allowNull } from "./widen-type.js";
import type { ActionWriter } from "./writer.js";

export interface Context {
  readonly spec: Spec;
  readonly secrets: Secrets;
  readonly notes: ReadonlySet<string>;
  readonly inference: SchemaInference;
  readonly writer: ActionWriter;
}

/** A change at one place, for one departure. */
export interface Step {
  readonly entry: Entry;
  readonly at: Place;
  /** It may move the schema into a union, so the other changes to that schema come first. */
  readonly mayMove?: boolean;
  readonly write: () => void;
}

type Change = Omit<Step, "entry">;

/** The schemas of a slot that must be widened. A base schema that already allows the value is left alone. */
function widen(slot: Slot, alternatives: readonly JsonObject[], { writer }: Context): Change[] {
  const stands = (schema: Schema): boolean => {
    const types = possibleTypes(schema);
    const isPlain = flatten([schema]).atoms.every((atom) => !atom.values && !atom.brand);
    const takes = (it: JsonObject): boolean =>
      Object.keys(it).length === 1 && types?.includes(it["type"] as never) === true;
    return types !== undefined && !(isPlain && alternatives.every(takes));
  };
  const refusing = slot.schemas.filter(stands);
  return (refusing.length > 0 ? refusing : slot.schemas.slice(-1)).map((schema) => ({
    at: schema.at,
    mayMove: true,
    write: () => addAlternatives(schema, alternatives, writer),
  }));
}

function nullChanges({ schemas }: Slot, { writer }: Context): Change[] {
  // `nullable` in the last schema overrides its bases, but a `type` list does not.
  const refusing = writer.hasLooseSchemas ? [] : schemas.filter((it) => nullness(flatten([it])) === "refused");
  return (refusing.length > 0 ? refusing : schemas.slice(-1)).map((schema) => ({
    at: schema.at,
    mayMove: true,
    write: () => allowNull(schema, writer),
  }));
}

function enumChanges({ fault, values, structure }: Entry, isAtUse: boolean, context: Context): Change[] {
  const { writer, secrets, inference } = context;
  const { at } = fault;
  const isEndless = values.size > MAX_VALUES;
  const listed = [...values]
    .filter((it) => !secrets.mayBeIn(it))
    .sort((a, b) => byText(canonicalJson(a), canonicalJson(b)));
  const [plain = {}] = inference.alternativesOf(structure);
  if (isAtUse) return widen(fault.slot as Slot, [isEndless ? plain : { ...plain, enum: listed }], context);
  const write = (): void => {
    if (isEndless) {
      if (!("type" in writer.objectAt(at))) writer.update(at, plain);
      writer.remove(at, "enum", "const");
      return;
    }
    for (const value of listed) {
      writer.description = `The server also sends ${canonicalJson(value)}.`;
      addValue(at, value, writer);
    }
  };
  return [{ at, write }];
}

function changesFor(entry: Entry, context: Context): Change[] {
  const { writer, inference, notes } = context;
  const { fault, structure } = entry;
  const { at } = fault;
  const here = (write: () => void): Change[] => [{ at, write }];
  const response = fault.slot?.response;
  if (response?.isShared && ["null", "type", "media-type", "header"].includes(fault.cause))
    return [{ at: response.usedAt, write: () => inlineSharedResponse(response, writer) }];
  switch (fault.cause) {
    case "null":
      return nullChanges(fault.slot, context);
    case "type": {
      const alternatives = referToDeclared(inference.alternativesOf(structure), structure, fault.slot, writer);
      return widen(fault.slot, alternatives, context);
    }
    case "typeless-items":
      return here(() => unwrapItems(at, inference.alternativesOf(structure), notes.has(`list ${at}`), writer));
    case "no-tuple":
      return here(() => allowAnyOrder(at, writer));
    case "big-integer":
      return "$ref" in writer.objectAt(at)
        ? widen(fault.slot, [{ type: "integer", format: "int64" }], context)
        : here(() => writer.update(at, { format: "int64" }));
    case "missing":
      return here(() => makeOptional(at, fault.name, writer));
    case "enum":
      return enumChanges(entry, fault.isAtUse, context);
    case "absent-tag":
      return here(() => dropDiscriminator(fault, writer));
    case "unknown-tag":
      return here(() => addVariant(fault, structure, inference, writer));
    case "brand": {
      const { keywords, slot } = fault;
      if (!keywords) return widen(slot, inference.alternativesOf(structure), context);
      // Before 3.1, an exclusive bound is a flag beside the plain one.
      const bounds = writer.hasLooseSchemas ? keywords.map((it) => it.replace(/^exclusiveM/, "m")) : [];
      return here(() => writer.remove(at, ...new Set([...keywords, ...bounds])));
    }
    case "key":
      return here(() => writer.remove(at.slice(0, at.lastIndexOf("/")), "propertyNames"));
    case "header":
      return here(() => readHeaderAsText(fault, writer));
    case "status":
      return here(() => declareStatus(fault, bodySchema(fault.type, structure, inference), notes, writer));
    case "media-type": {
      // `produces` would speak for the operation's other responses too. The client reads plain text wherever a string may come.
      if (writer.version === "2.0") return widen(fault.slot, [{ type: "string" }], context);
      const schema = bodySchema(fault.type, structure, inference);
      return here(() => writer.update(at, { content: { [fault.type]: { schema } } }));
    }
    case "unmendable":
      return [];
  }
}

/** What lies inside a schema comes before the schema, since a change to that may move it. */
export function stepsFor(entries: readonly Entry[], context: Context): Step[] {
  const steps = entries.flatMap((entry) => {
    const { expected, seen } = describeFault(entry, context.spec, context.secrets);
    const description =
      entry.fault.cause === "missing"
        ? `The server may leave out "${entry.fault.name}".`
        : `The server sends ${seen}${entry.fault.cause === "status" ? "" : ` where the spec has ${expected}`}.`;
    return changesFor(entry, context).map((change) => ({
      ...change,
      entry,
      write(): void {
        context.writer.description = description;
        change.write();
      },
    }));
  });
  const order = ({ at, mayMove, entry }: Step): string => `${at}/\uffff${Number(Boolean(mayMove))}${entry.key}`;
  return steps.sort((a, b) => byText(order(a), order(b)));
}
