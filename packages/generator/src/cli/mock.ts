import { BrandwrightError, problemWith } from "../diagnostics/diagnostic.js";
import { addressOf } from "../load/fetch/address.js";
import { serveMock } from "../mock-server/index.js";
import { requestLine } from "../mock-server/request-line.js";
import { assertOptions, type SpecOptions } from "../options/index.js";
import { entryFor } from "./config-entry.js";
import { EXIT, paint, showDiagnostics } from "./terminal.js";

export interface MockFlags {
  host?: string;
  port?: number;
  seed?: number;
  count?: number;
  delay?: number;
  config?: string;
}

const DEFAULT_PORT = 4010;
const RANGES = [
  ["port", 65_535],
  ["seed", 2 ** 32 - 1],
  ["count", 10_000],
  ["delay", 3_600_000],
] as const;
/** Lines are dropped once this many bytes wait for a pipe that nobody reads. */
const MAX_UNREAD = 1_000_000;

function refuse(message: string, mend?: string): never {
  throw new BrandwrightError([problemWith("", { code: "invalid-option", message, mend })]);
}

function assertFlags(own: MockFlags): void {
  for (const [name, most] of RANGES) {
    const value = own[name] ?? 0;
    if (!Number.isInteger(value) || value < 0 || value > most)
      refuse(`--${name} needs a whole number from 0 to ${most}.`);
  }
  // Node would take an empty host to mean every interface.
  if (own.host?.trim() === "") refuse("--host needs a name or an address.", "Write 0.0.0.0 for every interface.");
}

export async function runMock(
  named: string | undefined,
  own: MockFlags,
  flags: SpecOptions,
  quiet: boolean,
): Promise<never> {
  const { host = "127.0.0.1", port = DEFAULT_PORT, seed, count, delay, config } = own;
  assertFlags(own);
  assertOptions(flags, []);
  const cwd = process.cwd();
  const entry = await entryFor(named === undefined ? [] : [named], cwd, config);
  const spec =
    named ??
    entry?.spec ??
    refuse("No spec is named, and there is no config with just one.", "Name it: mock openapi.yaml.");
  // Credentials go to the one server that they were given for.
  const isSameOrigin = entry !== undefined && addressOf(entry.spec, cwd)?.origin === addressOf(spec, cwd)?.origin;
  const header = flags.header ?? (isSameOrigin ? entry.header : undefined);

  const { stdout, stderr } = process;
  const note = (text: string): void => {
    if (!quiet) stderr.write(`${paint(stderr, "aside", text)}\n`);
  };
  const stop = new AbortController();
  for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => stop.abort());
  await serveMock(
    { options: { ...entry, ...flags, spec, header, cwd }, host, port, settings: { seed, count, delay } },
    {
      onDiagnostics: showDiagnostics,
      onServing({ baseUrl, operations, isReload }) {
        const what = `${operations} operation${operations === 1 ? "" : "s"} at ${paint(stdout, "done", baseUrl)}`;
        // The URL is printed under --quiet too, since --port 0 is of no use without it.
        if (!isReload) {
          stdout.write(`Serving ${what}\n`);
          note("Use that URL as the client's baseUrl. Press Ctrl+C to stop.");
        } else if (!quiet) stdout.write(`The spec changed, so the data starts afresh. Serving ${what}\n`);
      },
      onBroken: () => note("Still serving the last good spec; waiting for a change."),
      onMended: () => note("The spec is good again. It describes the same API, so the data is kept."),
      onExchange(exchange) {
        const isWanted = !quiet || exchange.reason !== undefined || exchange.issues !== undefined;
        if (isWanted && stdout.writableLength < MAX_UNREAD) stdout.write(`${requestLine(exchange)}\n`);
      },
    },
    stop.signal,
  );
  // A download that hangs would keep the process alive until it timed out.
  process.exit(EXIT.done);
}
