import { LoadError, type ParseWarning } from "../load-error.js";
import { scanJson } from "./json-scan.js";
import { parseJsonc } from "./jsonc.js";
import { extractCodeBlock } from "./markdown-fence.js";
import type { Scan } from "./positions.js";

export interface Parsed {
  readonly value: unknown;
  /** Finds places in the text, if one ever has to be shown. */
  readonly scan: Scan;
}

/** Parses JSON or YAML, detected from the text, because file extensions and content types are often wrong. */
export async function parse(text: string, warnings: ParseWarning[]): Promise<Parsed> {
  const found: ParseWarning[] = [];
  const bare = await parseBare(text, found).catch((error: unknown) => {
    if (error instanceof LoadError && error.problem.code.endsWith("-syntax")) return error;
    throw error;
  });
  // YAML may take a whole Markdown page for one string.
  const fenced = bare instanceof LoadError || typeof bare.value === "string" ? extractCodeBlock(text) : undefined;
  // A YAML spec that is broken may have a fence too, in a description that lost its indentation.
  if (fenced && !/^["']?(?:openapi|swagger)["']?:/m.test(text.slice(0, fenced.warning.offset))) {
    warnings.push(fenced.warning);
    const { value, scan } = await parseBare(fenced.text, warnings);
    return { value, scan: (whole, tree) => scan(extractCodeBlock(whole)?.text ?? whole, tree) };
  }
  if (bare instanceof LoadError) throw bare;
  for (const warning of found) warnings.push(warning);
  return bare;
}

async function parseBare(text: string, warnings: ParseWarning[]): Promise<Parsed> {
  const start = text.search(/\S/);
  const head = text.slice(Math.max(0, start), start + 1000);
  if (/^<[!?a-z]/i.test(head)) throw markup(head);
  const parsed = /^(?:[{[]|\/[/*])/.test(head)
    ? await parseBraces(text, head, warnings)
    : await parseAsYaml(text, warnings);
  if (parsed.value !== undefined) return parsed;
  throw new LoadError("empty-document", "The document is empty.", "Check the step that writes or serves it.");
}

async function parseBraces(text: string, head: string, warnings: ParseWarning[]): Promise<Parsed> {
  try {
    return { value: JSON.parse(text), scan: scanJson };
  } catch {
    // If `JSON.parse` fails, the slower parsers are tried, because they accept more and give better errors.
  }
  if (/^[{[][\s{[]*[\p{L}_$'#&<]|^\{\s*\d/u.test(head)) return parseAsYaml(text, warnings);
  const warningCount = warnings.length;
  try {
    return { value: await parseJsonc(text, warnings), scan: scanJson };
  } catch (error) {
    warnings.length = warningCount;
    // A YAML parser would silently misread most broken JSON, so it is tried only when an unquoted key shows that the
    // text is YAML.
    const offset = error instanceof LoadError && typeof error.where === "number" ? error.where : text.length;
    if (!/^[\w$'-]+:\s/.test(text.slice(offset, offset + 200))) throw error;
    return parseAsYaml(text, warnings).catch(() => Promise.reject(error));
  }
}

async function parseAsYaml(text: string, warnings: ParseWarning[]): Promise<Parsed> {
  const { parseYaml, scanYaml } = await import("./yaml.js");
  return { value: parseYaml(text, warnings), scan: scanYaml };
}

function markup(head: string): LoadError {
  const kind = /^<\?xml/.test(head) && !/<html/i.test(head) ? "XML" : "an HTML page";
  return new LoadError(
    "html-document",
    `The document is ${kind}, not JSON or YAML.`,
    "If it is a docs or sign-in page, use the spec behind it, often at /openapi.json, /v3/api-docs or a Raw link.",
  );
}
