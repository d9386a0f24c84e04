// Calls the GET operations of one server in rounds, each of which uses the IDs that the earlier ones brought.
import { join } from "../../../load/fetch/address.js";
import type { Model, Operation } from "../../../model/model.js";
import { parseJson } from "../har-entries.js";
import { segmentsOf } from "../router.js";
import { partsOf, responseFor, type Spec, serverUrlOf, shapesOf } from "../spec.js";
import { type Answer, answerTo, type NoAnswer } from "./answer.js";
import { type ArgumentSources, type Arguments, argumentsFor } from "./arguments.js";
import { Ids, withoutParameterNames } from "./ids.js";
import { type LiveRequest, requestFor } from "./request.js";

const AT_ONCE = 4;
const CALLS_PER_OPERATION = 5;
const MAX_REDIRECTS = 3;

/** What is left of the run's bounds. */
export interface Budget {
  requests: number;
  readonly deadline: number;
}

export interface Call {
  readonly operation: Operation;
  readonly doubt: Arguments["doubt"];
  readonly outcome: Answer | NoAnswer;
}

interface Planned extends Arguments {
  readonly operation: Operation;
  readonly request: LiveRequest;
}

export class Crawl {
  /** Why an operation was never called, for those that the bounds are not to blame for. */
  readonly obstacles: Map<Operation, string> = new Map();
  readonly #tried = new Map<Operation, Set<string>>();
  readonly #spec: Spec;
  readonly #base: URL;
  readonly #headers: Readonly<Record<string, string>>;
  readonly #budget: Budget;
  readonly #supplies: ArgumentSources;

  /** `model` has the brands, and only the operations to call. */
  constructor(spec: Spec, model: Model, base: URL, headers: Readonly<Record<string, string>>, budget: Budget) {
    [this.#spec, this.#base, this.#headers, this.#budget] = [spec, base, headers, budget];
    const shapes = shapesOf(model);
    const ids = new Ids(model.operations, shapes);
    this.#supplies = { ids, shapes, documents: spec.documents, headers: new Set(Object.keys(headers)) };
    for (const operation of model.operations) {
      if (operation.body?.required) this.obstacles.set(operation, "It needs a body, which a GET cannot have.");
      else if (!this.#baseOf(operation))
        this.obstacles.set(operation, "It has a server of its own, on another origin.");
      else this.#tried.set(operation, new Set());
    }
  }

  async *calls(): AsyncGenerator<Call> {
    for (let round = this.#nextRound(); round.length > 0; round = this.#nextRound()) {
      while (round.length > 0) {
        if (this.#budget.requests <= 0 || performance.now() >= this.#budget.deadline) return;
        const batch = round.splice(0, Math.min(AT_ONCE, this.#budget.requests));
        // The answers are taken in the order of the requests, so that two runs give the same report.
        for (const [{ operation, doubt, context }, pending] of batch.map((it) => [it, this.#send(it)] as const)) {
          const outcome = await pending;
          if ("status" in outcome && outcome.status < 300) {
            const shapes = responseFor(operation, outcome.status)?.contents.map(({ shape }) => shape) ?? [];
            this.#supplies.ids.collect(operation, shapes, parseJson(new TextDecoder().decode(outcome.body)), context);
          }
          // An operation that hangs once would hang for every ID.
          if ("reason" in outcome) this.#tried.delete(operation);
          yield { operation, doubt, outcome };
        }
      }
    }
  }

  /** Every operation gets its first call before any gets a second, and a guess is made only once. */
  #nextRound(): Planned[] {
    const [firsts, guesses, repeats]: [Planned[], Planned[], Planned[]] = [[], [], []];
    for (const [operation, tried] of this.#tried) {
      if (tried.size >= CALLS_PER_OPERATION) continue;
      const ways = argumentsFor(operation, this.#supplies);
      if (!Array.isArray(ways)) {
        const reason = `No response gave a value for the ${ways.in} parameter "${ways.name}", and it has no example.`;
        this.obstacles.set(operation, reason);
        continue;
      }
      this.obstacles.delete(operation);
      for (const way of ways.filter(({ doubt }) => doubt === ways[0]?.doubt)) {
        const request = requestFor(operation, way.values, this.#baseOf(operation) ?? this.#base);
        if (tried.has(request.url.href) || (way.doubt === 2 && tried.size > 0)) continue;
        (tried.size > 0 ? repeats : way.doubt === 2 ? guesses : firsts).push({ ...way, operation, request });
        break;
      }
    }
    return [firsts, guesses, repeats].find((round) => round.length > 0) ?? [];
  }

  #baseOf({ server }: Operation): URL | undefined {
    if (!server) return this.#base;
    const { host, path } = partsOf(serverUrlOf(server));
    const main = this.#spec.model.server && partsOf(serverUrlOf(this.#spec.model.server)).host;
    const isHere = host === undefined || host === main || host === this.#base.host;
    return isHere ? Object.assign(new URL(this.#base), { pathname: path }) : undefined;
  }

  async #send({ operation, request }: Planned): Promise<Answer | NoAnswer> {
    this.#tried.get(operation)?.add(request.url.href);
    const headers = { ...request.headers, ...this.#headers };
    const prefix = segmentsOf(this.#baseOf(operation)?.pathname ?? "");
    const operationAt = (url: URL): Operation | undefined => {
      const segments = segmentsOf(url.pathname);
      const isInside = url.origin === this.#base.origin && prefix.every((it, index) => it === segments[index]);
      return isInside ? this.#spec.router.match("GET", segments.slice(prefix.length), url)?.operation : undefined;
    };
    let { url } = request;
    // An ID such as "search" would lead to the operation that has it as literal text.
    if (withoutParameterNames(operationAt(url)?.url ?? "*") !== withoutParameterNames(operation.url))
      return { reason: "The value for its path leads to another operation." };
    for (let hops = 0; ; hops++) {
      this.#budget.requests--;
      const outcome = await answerTo({ url, headers }, this.#budget.deadline);
      if ("reason" in outcome || ![301, 302, 303, 307, 308].includes(outcome.status)) return outcome;
      const next = join(outcome.headers.location ?? "", url);
      if (!next || !operationAt(next) || hops === MAX_REDIRECTS || this.#budget.requests <= 0) {
        const where = next?.origin === url.origin ? "" : " to another origin";
        return { reason: `It answered ${outcome.status}, a redirect${where} that is not followed.` };
      }
      url = next;
    }
  }
}
