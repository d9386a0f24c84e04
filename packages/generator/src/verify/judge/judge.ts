// Judges one exchange. The generated client decides whether the response is valid, and only if it is not do we look for
// the schema at fault.
import type { Operation, Response, ResponseContent } from "../../model/model.js";
import type { Fault, Judgement } from "../departures/fault.js";
import { FaultFinder } from "../departures/finder.js";
import {
  isUnrelatedBody,
  mediaFault,
  statusFault,
  unmendable,
  unrequestedMediaTypeFault,
} from "../departures/responses.js";
import { type Slot, Slots } from "../departures/slots.js";
import type { Exchange } from "../exchange.js";
import { type Answer, Client } from "./client.js";
import { type Recording, recordingOf, whyNotEvidence } from "./recording.js";
import { choose, generated, type Result } from "./runtime.js";
import { routeOf, type Spec } from "./spec.js";

/** fetch follows a redirect, and a browser's cache turns a 304 into the stored 200. */
const HIDDEN_STATUS = /^(?:\d\d?|1\d\d|30[123478])$/;

export class Judge {
  readonly #spec: Spec;
  readonly #client: Client;
  readonly #slots: Slots;
  readonly #finder: FaultFinder;

  constructor(spec: Spec) {
    this.#spec = spec;
    this.#client = new Client(spec.model);
    this.#slots = new Slots(spec);
    this.#finder = new FaultFinder(spec, this.#slots, this.#client);
  }

  async judge(exchange: Exchange): Promise<Judgement> {
    const operation = this.#spec.operations.get(routeOf(exchange.operation)) as Operation;
    const recording = recordingOf(exchange);
    const answer = await this.#client.answer(operation, recording.response);
    const { response, reading, result } = answer;
    const isRefused = !result.success && result.error.kind !== "http";
    const notes = new Set<string>();
    if (isRefused && HIDDEN_STATUS.test(String(exchange.status)))
      return { verdict: "hidden-status", faults: [], notes };
    const flaw =
      isRefused && (!response || reading?.unreadable || reading?.data === undefined) && whyNotEvidence(recording);
    if (flaw && (!response || response.contents.length > 0)) return { verdict: flaw, faults: [], notes };
    if (!response) return { verdict: "departs", faults: [statusFault(operation, recording)], notes };

    const content = contentOf(response, recording);
    const slot = content && this.#slots.ofBody(operation, response, content);
    let faults: Fault[] = [];
    let body: Judgement["body"];
    if (slot && (content.kind === "events" || content.kind === "lines") && !reading?.unreadable) {
      // A stream whose headers are refused has been closed, and is read in the round after they are mended.
      const items = isRefused ? [] : (reading?.data as AsyncIterable<Result>);
      const found = await this.#inStream(items, slot, notes);
      if (found === "cut-body") return { verdict: found, faults: [], notes };
      faults = found;
    } else if (slot && (isRefused || this.#slots.hasTypelessItems)) {
      const found = this.#inBody(operation, answer, slot, recording, notes);
      if (isRefused) faults = found;
      body = { slot, value: reading?.data };
    }
    if (isRefused) faults = faults.concat(this.#inHeaders(operation, response, recording, notes));
    if (isRefused && faults.length === 0)
      faults = [unmendable(slot?.at ?? response.at, "a value that the client refuses", "No one schema is at fault.")];
    const isDeclared = faults.some(({ cause }) => cause === "status");
    if (response.status === "2XX" && response.declaredAs !== String(exchange.status) && !isDeclared)
      notes.add(`success ${routeOf(operation)} ${exchange.status}`);
    return { verdict: faults.length > 0 ? "departs" : "passes", faults, notes, ...(body && { body }) };
  }

  #inBody(operation: Operation, answer: Answer, slot: Slot, recording: Recording, notes: Set<string>): Fault[] {
    const { data, unreadable } = answer.reading ?? {};
    const response = answer.response as Response;
    const { status } = recording.response;
    const unasked = !unreadable && unrequestedMediaTypeFault(operation, response, slot, recording, this.#spec);
    if (unasked) return [unasked];
    const faults =
      unreadable || data === undefined
        ? mediaFault(response, slot, recording, Boolean(unreadable))
        : this.#finder.faultsOf(slot, data, notes);
    // The client reads any 2xx as an operation's only success. Another kind of body there is a response of its own.
    const isOther = response.status === "2XX" && response.declaredAs !== String(status);
    const canStandAlone = status === 204 || /^2\d\d$/.test(response.declaredAs);
    return isOther && canStandAlone && isUnrelatedBody(faults, slot) ? [statusFault(operation, recording)] : faults;
  }

  async #inStream(
    items: AsyncIterable<Result> | Result[],
    slot: Slot,
    notes: Set<string>,
  ): Promise<Fault[] | "cut-body"> {
    const faults: Fault[] = [];
    const malformed = unmendable(slot.at, "an item that is not JSON", "A schema cannot admit malformed JSON.");
    let isCut = false;
    for await (const item of items) {
      if (isCut) faults.push(malformed);
      isCut = !item.success && (item.error.issues ?? []).some(({ message }) => message.startsWith("expected JSON,"));
      if (item.success || isCut) continue;
      const found = this.#finder.faultsOf(slot, item.error.body, notes);
      for (const fault of found.length > 0 ? found : [malformed]) faults.push(fault);
    }
    // A recording often ends in the middle of an item, and the items before it still count.
    return isCut && faults.length === 0 ? "cut-body" : faults;
  }

  #inHeaders(operation: Operation, response: Response, recording: Recording, notes: Set<string>): Fault[] {
    return response.headers.flatMap((header): Fault[] => {
      const text = recording.response.headers.get(header.name);
      if (text === null) return [];
      const { data, issues } = generated.header(header.reading, () => {}, header.separator)(text);
      const slot = this.#slots.ofHeader(operation, response, header);
      if (!issues?.length) return this.#finder.faultsOf(slot, data, notes);
      return [{ cause: "header", at: header.at, slot, name: header.name }];
    });
  }
}

function contentOf({ contents }: Response, { response }: Recording): ResponseContent | undefined {
  if (contents.length < 2) return contents[0];
  const byType = Object.fromEntries(contents.map((content) => [content.type, content]));
  return choose(byType, response.headers.get("content-type") ?? "") ?? contents[0];
}
