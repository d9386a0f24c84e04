import { BrandwrightError, problemWith } from "../diagnostics/diagnostic.js";
import { addressOf, isRemote, join, nameOf } from "../load/fetch/address.js";
import { assertOptions, headersOf, listed, type SpecOptions } from "../options/index.js";
import { type VerifyRun, verify } from "../verify/index.js";
import { jsonReport } from "../verify/report/json.js";
import { markdownReport } from "../verify/report/markdown.js";
import { textReport } from "../verify/report/text.js";
import { entryFor } from "./config-entry.js";
import { flagNameOf, optionsFrom, SPEC_FLAGS } from "./flags.js";
import { createStatusLine } from "./status-line.js";
import { EXIT, type ExitCode, showDiagnostics, wantsColor } from "./terminal.js";

export interface VerifyFlags {
  examples?: boolean;
  live?: string;
  fix?: string;
  baseUrl?: string[];
  maxRequests?: number;
  maxSeconds?: number;
  format?: "text" | "json" | "markdown";
  config?: string;
}

function refuse(message: string, mend?: string): never {
  throw new BrandwrightError([problemWith("", { code: "invalid-option", message, mend })]);
}

const RECORDING = /\.(?:har|jsonl|ndjson|log)$/i;

/** The spec comes first, unless it is left to the config. */
async function withSpec(files: readonly string[], config: string | undefined): Promise<readonly [string, ...string[]]> {
  const [first, ...rest] = files;
  if (first !== undefined && !RECORDING.test(first)) return [first, ...rest];
  const entry = await entryFor([], process.cwd(), config);
  if (!entry)
    refuse(
      "No spec is named, and there is no config with just one.",
      "Name it first: verify openapi.yaml traffic.har.",
    );
  return [entry.spec, ...files];
}

export async function runVerify(
  files: readonly string[],
  own: VerifyFlags,
  flags: SpecOptions,
  quiet: boolean,
): Promise<ExitCode> {
  const { examples = false, baseUrl: baseUrls = [], format = "text", fix, config } = own;
  assertOptions(flags, []);
  const [spec, ...recordings] = await withSpec(files, config);
  const live = liveOptionsOf(own, flags);
  if (recordings.length === 0 && !examples && !live) {
    refuse("There is nothing to compare the spec with.", "Name a HAR file or a log, or pass --live URL or --examples.");
  }
  if ([spec, ...recordings].filter((it) => it === "-").length > 1) refuse("Standard input can be read only once.");
  if (baseUrls.some((url) => !url.startsWith("/") && !httpUrlOf(url))) {
    refuse("--base-url needs a URL or a path.", "Write it as http://localhost:5173/api, or as /api for any host.");
  }

  const cwd = process.cwd();
  const entry = await entryFor([spec], cwd, config);
  const origin = addressOf(spec, cwd)?.origin;
  // Credentials go to the one server that they were given for. With --live, that is the one whose API is called.
  const entryHeader = entry && addressOf(entry.spec, cwd)?.origin === origin ? entry.header : undefined;
  const header = (!live || live.url.origin === origin ? flags.header : undefined) ?? entryHeader;
  const options = { ...entry, ...flags, header, cwd };

  const nextStep = (isApplied: boolean): string => {
    const address = addressOf(spec, cwd);
    const shown = address && isRemote(address) ? nameOf(address, cwd) : spec;
    const isEntry = entry !== undefined && addressOf(entry.spec, cwd)?.href === address?.href;
    const start = entry
      ? [...(isEntry ? [] : [shown, "-o", entry.output]), ...(config ? ["-c", config] : [])]
      : [shown, "-o", "src/api"];
    const overlay = [...listed(options.overlay), ...(isApplied || !fix ? [] : [fix])];
    const isInConfig = isEntry && isApplied && flags.overlay === undefined;
    const rest = {
      ...(isEntry ? flags : optionsFrom(options, SPEC_FLAGS)),
      header: undefined,
      overlay: isInConfig ? [] : overlay,
    };
    return ["npx brandwright generate", ...[...start, ...wordsOf(rest)].map(shellWord)].join(" ");
  };
  const status = createStatusLine(quiet);
  const run = { spec, options, recordings, baseUrls, examples, live, fix, nextStep };
  const report = await verify({ ...run, onWarnings: showDiagnostics, onProgress: status.show }).finally(status.end);

  if (format === "json") process.stdout.write(jsonReport(report));
  else if (format === "markdown") process.stdout.write(markdownReport(report));
  else process.stdout.write(textReport(report, { color: wantsColor(process.stdout), quiet }));
  showDiagnostics(report.errors);
  if (report.errors.length > 0) return EXIT.badInput;
  return (report.fix?.remaining ?? report.schemas).length > 0 ? EXIT.finding : EXIT.done;
}

function httpUrlOf(text: string): URL | undefined {
  const url = join(text, undefined);
  return url && isRemote(url) ? url : undefined;
}

function liveOptionsOf(
  { live, maxRequests = 500, maxSeconds = 120 }: VerifyFlags,
  flags: SpecOptions,
): VerifyRun["live"] {
  if (live === undefined) return undefined;
  const url = httpUrlOf(live) ?? refuse("--live needs an HTTP URL.", "Write it as http://localhost:8000.");
  if (!Number.isInteger(maxRequests) || maxRequests < 1) refuse("--max-requests needs a whole number above 0.");
  if (!(maxSeconds > 0)) refuse("--max-seconds needs a number above 0.");
  const headers = headersOf(flags);
  const [bad] = Object.entries(headers).find(([, value]) => /[^\t -~\x80-\xff]/.test(value)) ?? [];
  if (bad) refuse(`The header "${bad}" has a character that HTTP does not allow.`, "Write it on one line.");
  return { url, headers, maxRequests, maxSeconds };
}

function wordsOf(options: object): string[] {
  return Object.entries(options).flatMap(([key, value]) => {
    const flag = flagNameOf(key);
    if (typeof value === "boolean") return value ? `--${flag}` : `--no-${flag}`;
    return [value ?? []].flat().flatMap((it) => [`--${flag}`, String(it)]);
  });
}

function shellWord(word: string): string {
  return /^[\w./:@=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
