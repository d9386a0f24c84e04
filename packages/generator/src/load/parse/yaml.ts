import {
  CORE_SCHEMA,
  constructFromEvents,
  type Event,
  getScalarValue,
  mergeTag,
  SCALAR_STYLE,
  YAMLException,
} from "js-yaml";
import { LoadError, type ParseWarning } from "../load-error.js";
import type { PointerTree } from "./positions.js";
import { expandAliases } from "./yaml-aliases.js";
import { originalOffset, readEvents, type Stream, syntaxErrorOf } from "./yaml-events.js";
import { repairSpaces } from "./yaml-no-break-spaces.js";
import { forEachKey, scanEvents } from "./yaml-scan.js";

/** YAML 1.2, as OpenAPI asks, so dates and `yes` stay text. Merge keys are from 1.1, but specs use them. */
const SCHEMA = CORE_SCHEMA.withTags(mergeTag);

/** Gives `undefined` for a document with nothing in it. */
export function parseYaml(source: string, warnings: ParseWarning[]): unknown {
  const stream = readEvents(repairSpaces(source, warnings));
  for (const { offset } of stream.repairs) {
    warnings.push({
      code: "yaml-indentation",
      message: "This line continues brackets or quotes, but is not indented past their key.",
      mend: "Indent it further.",
      offset: originalOffset(stream.repairs, offset),
    });
  }
  const documents = construct(stream, warnings).filter((document) => document !== null);
  if (documents.length > 1) {
    const message = `The file holds ${documents.length} YAML documents, divided by "---".`;
    throw new LoadError(
      "yaml-syntax",
      message,
      "Keep one document in a file.",
      Math.max(0, source.lastIndexOf("\n---") + 1),
    );
  }
  return documents[0];
}

/** Parses again, because events take many times the memory of the text and are seldom needed twice. */
export function scanYaml(source: string, tree: PointerTree): void {
  const { events, text, repairs } = readEvents(repairSpaces(source, []));
  scanEvents(expandAliases(events, text), text, tree, (offset) => originalOffset(repairs, offset));
}

function construct(stream: Stream, warnings: ParseWarning[]): unknown[] {
  const { text, repairs } = stream;
  keepKeysAsText(stream.events, text);
  try {
    const events = expandAliases(stream.events, text);
    // The limit on aliases has already bounded the merges.
    const options = { source: text, schema: SCHEMA, maxTotalMergeKeys: -1 };
    try {
      return constructFromEvents(events, options);
    } catch (error) {
      if (!(error instanceof YAMLException) || error.reason !== "duplicated mapping key") throw error;
      reportDuplicates(stream, warnings);
      return constructFromEvents(events, { ...options, json: true });
    }
  } catch (error) {
    if (error instanceof YAMLException) throw syntaxErrorOf(error, originalOffset(repairs, error.mark?.position ?? 0));
    if (!(error instanceof LoadError) || typeof error.where !== "number") throw error;
    throw new LoadError(error.problem.code, error.message, error.problem.mend, originalOffset(repairs, error.where));
  }
}

/** OpenAPI's keys are strings: `1.10` and `007` must not pass through a number and come out as "1.1" and "7". */
function keepKeysAsText(events: readonly Event[], text: string): void {
  forEachKey(events, (key) => {
    if (key.style === SCALAR_STYLE.PLAIN && key.fast && text[key.valueStart] !== "<") {
      key.style = SCALAR_STYLE.SINGLE_QUOTED;
    }
  });
}

function reportDuplicates({ events, text, repairs }: Stream, warnings: ParseWarning[]): void {
  const seen = new Map<Event, Set<string>>();
  forEachKey(events, (key, mapping) => {
    const name = getScalarValue(text, key);
    const names = seen.get(mapping) ?? new Set();
    if (names.has(name) && name !== "<<") {
      warnings.push({
        code: "duplicate-key",
        message: `The key "${name}" is repeated; its last value is used.`,
        mend: "Remove or rename one of them.",
        offset: originalOffset(repairs, Math.max(0, key.valueStart)),
      });
    }
    seen.set(mapping, names.add(name));
  });
}
