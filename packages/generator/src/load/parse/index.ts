import { LoadError, type ParseWarning } from "../load-error.js";
import { scanJson } from "./json-scan.js";
import { parseJsonc } from "./jsonc.js";
import { unfence } from "./markdown-fence.js";
import type { Scan } from "./positions.js";

export interface Parsed {
  readonly value: unknown;
  /** Finds places in the text, if one ever has to be shown. */
  readonly scan: Scan;
}

/** Reads JSON or YAML, whichever the text is: extensions and content types are too often wrong. */
export async function parse(text: string, flaws: ParseWarning[]): Promise<Parsed> {
  const found: ParseWarning[] = [];
  const bare = await parseBare(text, found).catch((error: unknown) => {
    if (error instanceof LoadError && error.problem.code.endsWith("-syntax")) return error;
    throw error;
  });
  // YAML may take a whole Markdown page for one string.
  const fenced = bare instanceof LoadError || typeof bare.value === "string" ? unfence(text) : undefined;
  // A YAML spec that is broken may have a fence too, in a description that lost its indentation.
  if (fenced && !/^["']?(?:openapi|swagger)["']?:/m.test(text.slice(0, fenced.flaw.offset))) {
    flaws.push(fenced.flaw);
    const { value, scan } = await parseBare(fenced.text, flaws);
    return { value, scan: (whole, outline) => scan(unfence(whole)?.text ?? whole, outline) };
  }
  if (bare instanceof LoadError) throw bare;
  for (const flaw of found) flaws.push(flaw);
  return bare;
}

async function parseBare(text: string, flaws: ParseWarning[]): Promise<Parsed> {
  const start = text.search(/\S/);
  const head = text.slice(Math.max(0, start), start + 1000);
  if (/^<[!?a-z]/i.test(head)) throw markup(head);
  const parsed = /^(?:[{[]|\/[/*])/.test(head) ? await parseBraces(text, head, flaws) : await parseAsYaml(text, flaws);
  if (parsed.value !== undefined) return parsed;
  throw new LoadError("empty-document", "The document is empty.", "Check the step that writes or serves it.");
}

async function parseBraces(text: string, head: string, flaws: ParseWarning[]): Promise<Parsed> {
  try {
    return { value: JSON.parse(text), scan: scanJson };
  } catch {
    // The slower parsers accept more, and say better what is wrong.
  }
  if (/^[{[][\s{[]*[\p{L}_$'#&<]|^\{\s*\d/u.test(head)) return parseAsYaml(text, flaws);
  const flawCount = flaws.length;
  try {
    return { value: await parseJsonc(text, flaws), scan: scanJson };
  } catch (error) {
    flaws.length = flawCount;
    // YAML would read most broken JSON, wrongly. Only a key without quotes shows that YAML was meant.
    const offset = error instanceof LoadError && typeof error.where === "number" ? error.where : text.length;
    if (!/^[\w$'-]+:\s/.test(text.slice(offset, offset + 200))) throw error;
    return parseAsYaml(text, flaws).catch(() => Promise.reject(error));
  }
}

async function parseAsYaml(text: string, flaws: ParseWarning[]): Promise<Parsed> {
  const { parseYaml, scanYaml } = await import("./yaml.js");
  return { value: parseYaml(text, flaws), scan: scanYaml };
}

function markup(head: string): LoadError {
  const kind = /^<\?xml/.test(head) && !/<html/i.test(head) ? "XML" : "an HTML page";
  return new LoadError(
    "html-document",
    `The document is ${kind}, not JSON or YAML.`,
    "If it is a docs or sign-in page, use the spec behind it, often at /openapi.json, /v3/api-docs or a Raw link.",
  );
}
