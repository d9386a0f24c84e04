// The client's own checks and readers, printed by the emitters and run over the runtime.
import { CheckPrinter, checkName } from "../../emit/checks/index.js";
import { readerOf } from "../../emit/operations.js";
import type { Response as DeclaredResponse, Model, Operation } from "../../model/model.js";
import { type Check, generated, inspect, type Reader, type Reading, type Result, respond } from "./runtime.js";

/** What the client makes of one response. */
export interface Answer {
  /** Absent when the status is not declared. */
  readonly response?: DeclaredResponse;
  readonly reading?: Reading;
  readonly result: Result;
}

export class Client {
  readonly #readers = new Map<DeclaredResponse, Reader>();
  readonly #checks: ReadonlyMap<string, Check>;

  constructor({ types, operations, hasBigints }: Model) {
    const checks = new CheckPrinter();
    for (const type of types) checks.add(type);
    const responses = operations.flatMap((operation) => operation.responses);
    const readers = responses.map((response) => readerOf(response, { checks, hasBigints }));
    const named = types.map(({ name }) => checkName(name));
    // The emitters encode all text from the spec, so this is the code that the user's own program would run.
    const source = `"use strict";\n${checks.printScript()}\nreturn [[${readers.join(",\n")}], [${named.join()}]];`;
    // Date-times are judged by the client's rules but stay text, so that a report shows what the server sent.
    const runtime = { ...generated, dateTime: generated["dateTimeText"] };
    const [made, functions] = new Function("$", source)(runtime) as [Reader[], Check[]];
    for (const [index, response] of responses.entries()) this.#readers.set(response, made[index] as Reader);
    this.#checks = new Map(types.map(({ name }, index) => [name, functions[index] as Check]));
  }

  /** Whether a value passes the check of a named type, as it would in a response. */
  passes(type: string, value: unknown): boolean {
    return inspect(this.#checks.get(type) as Check, value, undefined, []).length === 0;
  }

  async answer({ method, url, responses: declared }: Operation, received: Response): Promise<Answer> {
    let chosen: Omit<Answer, "result"> = {};
    const responses: Record<string, Reader> = {};
    for (const response of declared) {
      responses[response.status] = async (...given) => {
        const reading = await (this.#readers.get(response) as Reader)(...given);
        chosen = { response, reading };
        return reading;
      };
    }
    const call = { operation: { method, url, responses }, options: {}, writing: "", secrets: [], requests: [] };
    const result = await respond(call, received);
    return { ...chosen, result };
  }
}
