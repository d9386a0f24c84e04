// `--live`: evidence from a running server.
import type { Problem } from "../../../diagnostics/findings.js";
import { count } from "../../../diagnostics/render.js";
import { brandedModel } from "../../../inference/branded-model.js";
import { percentDecode } from "../../../load/fetch/address.js";
import type { Operation } from "../../../model/model.js";
import { routeOf } from "../../judge/spec.js";
import { credentialsIn, formsOf, printablePath } from "../credentials.js";
import { type Evidence, skipped } from "../evidence.js";
import { segmentsOf } from "../router.js";
import { partsOf, responseFor, type Spec, serverUrlOf } from "../spec.js";
import { type Call, Crawl } from "./crawl.js";

export interface LiveOptions {
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly maxRequests: number;
  readonly maxSeconds: number;
  readonly onProgress: (text: string) => void;
}

const statusOf = ({ outcome }: Call): number => ("status" in outcome ? outcome.status : 0);
const succeeded = (call: Call): boolean => "status" in call.outcome && call.outcome.status < 300;

export async function* liveEvidence(spec: Spec, options: LiveOptions): AsyncGenerator<Evidence> {
  const { url, maxRequests, maxSeconds } = options;
  const headers = Object.fromEntries(Object.entries(options.headers).map(([name, it]) => [name.toLowerCase(), it]));
  if (url.username || url.password) {
    headers.authorization ??= `Basic ${Buffer.from(percentDecode(`${url.username}:${url.password}`)).toString("base64")}`;
  }
  // A header under any name may be a credential. A short one under an innocent name is rather a version or a language.
  const given = [...Object.values(headers), ...url.searchParams.values()]
    .flatMap(formsOf)
    .filter((it) => it.length > 7);
  const secrets = [...given, ...credentialsIn({ url, headers: Object.entries(headers) }, spec.model.schemes)];

  const judged = new Map(spec.model.operations.filter(({ method }) => method === "GET").map((it) => [routeOf(it), it]));
  const branded = brandedModel(spec.documents) ?? spec.model;
  const model = { ...branded, operations: branded.operations.filter((it) => judged.has(routeOf(it))) };
  const budget = { requests: maxRequests, deadline: performance.now() + maxSeconds * 1000 };
  const evidenceOf = ({ operation: called, outcome, doubt }: Call): Evidence => {
    const operation = judged.get(routeOf(called)) ?? called;
    if ("reason" in outcome) return skipped("no-response");
    const { status } = outcome;
    const mayBeOurs = [401, 403, 429].includes(status) || (doubt > 0 && status >= 400 && status < 500);
    if (mayBeOurs && !responseFor(operation, status)) return skipped("refused-request");
    return { kind: "exchange", exchange: { operation, ...outcome, source: `live, ${routeOf(operation)}`, secrets } };
  };

  const bases = basesOf(url, spec);
  for (const base of bases) {
    const crawl = new Crawl(spec, model, base, headers, budget);
    const [calls, waiting]: [Call[], Call[]] = [[], []];
    const reached = new Set<Operation>();
    for await (const call of crawl.calls()) {
      calls.push("body" in call.outcome ? { ...call, outcome: { ...call.outcome, body: Buffer.of() } } : call);
      if (succeeded(call)) reached.add(call.operation);
      options.onProgress(
        `${count(calls.length, "request")}, ${reached.size} of ${count(judged.size, "GET operation")} reached`,
      );
      // Until one call succeeds, the answers may all come from a wrong address or a login wall.
      waiting.push(call);
      if (reached.size > 0) yield* waiting.splice(0).map(evidenceOf);
      if ("isDown" in call.outcome && call.outcome.isDown) break;
    }
    const isElsewhere = reached.size === 0 && calls.length > 0 && calls.every((call) => statusOf(call) === 404);
    if (isElsewhere && base !== bases.at(-1) && budget.requests > 0) continue;

    yield {
      kind: "base",
      source: "live",
      url: printablePath(segmentsOf(base.pathname), secrets, base.origin),
      others: [],
    };
    const problem = problemOf(calls, Object.keys(headers).length > 0, url.host);
    const ended = calls.some(({ outcome }) => "isDown" in outcome && outcome.isDown)
      ? "The server could not be reached."
      : budget.requests <= 0
        ? `The run ended after ${count(maxRequests, "request")}; --max-requests allows more.`
        : `The run ended after ${maxSeconds} s; --max-seconds allows more.`;
    const lastCalls = new Map(calls.map((call) => [call.operation, call]));
    for (const operation of model.operations.filter((it) => !reached.has(it))) {
      const call = lastCalls.get(operation);
      const reason = call ? reasonOf(call) : (crawl.obstacles.get(operation) ?? ended);
      yield { kind: "unreached", operation: routeOf(operation), reason };
    }
    if (problem) yield { kind: "failure", problem };
    return;
  }
}

/** A URL with a path is the base URL. A bare origin is tried with the spec's base path first, and then without. */
function basesOf(url: URL, { model }: Spec): URL[] {
  const declared = model.server ? segmentsOf(partsOf(serverUrlOf(model.server)).path).join("/") : "";
  const paths = url.pathname === "/" && declared ? [declared, "/"] : [url.pathname];
  return paths.map((pathname) => Object.assign(new URL(url.origin), { pathname, search: url.search }));
}

function reasonOf({ outcome, doubt }: Call): string {
  if ("reason" in outcome) return outcome.reason;
  return `It answered ${outcome.status}${doubt === 2 ? " to a guessed value" : ""}.`;
}

/** What keeps the run from counting as a pass. */
function problemOf(calls: readonly Call[], hasHeaders: boolean, host: string): Problem | undefined {
  const failed = (message: string, mend: string): Problem => ({ code: "live-failed", message, mend });
  const [down] = calls.flatMap(({ outcome }) => ("isDown" in outcome && outcome.isDown ? outcome.reason : []));
  if (down) return failed(`The server at ${host} cannot be reached. ${down}`, "Check that it runs, and the URL.");

  const needsLogin = ({ operation: { security } }: Call): boolean =>
    security.length > 0 && security.every((schemes) => schemes.length > 0);
  const [passed, refused] = [calls.filter(succeeded), calls.filter((it) => [401, 403].includes(statusOf(it)))];
  // A public operation, such as a health check, succeeds with any credentials.
  const isShutOut = refused.some(needsLogin) || refused.length > passed.length;
  if (isShutOut && !passed.some(needsLogin)) {
    const message = `The server refused the login: it answered ${count(refused.length, "request")} with 401 or 403.`;
    const mend = "Pass credentials, as in --header 'Authorization: Bearer …', or --exclude those operations.";
    return failed(message, hasHeaders ? "Check the credentials in --header." : mend);
  }
  if (passed.length > 0) return undefined;
  if (calls.length === 0)
    return failed("No GET operation could be called.", "Give its parameters examples, or use a HAR file.");
  return failed(`No request to ${host} succeeded.`, "Check that --live has the API's base path, such as /api/v1.");
}
