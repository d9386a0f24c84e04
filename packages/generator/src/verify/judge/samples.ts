import type { TallyResult } from "../departures/tally.js";
import type { Exchange } from "../exchange.js";
import { jsonText } from "./recording.js";

/** The room for exchanges that show nothing new. */
const SPARE_BYTES = 32 * 2 ** 20;
const SPARE_COUNT = 4000;
/**
 * Several exchanges with the same departures are kept, because they may hide different faults. Valid ones are kept to
 * show that a mend does not refuse them.
 */
const MAX_ALIKE = 16;

/** The exchanges that mending judges again. Their number depends on the spec, not on the length of a recording. */
export class Samples {
  readonly exchanges: Exchange[] = [];
  readonly #kept = new Map<string, number>();
  #bytes = 0;
  /** Whether every exchange that was offered is among the samples. */
  isComplete = true;

  offer(exchange: Exchange, { isNew, combination }: TallyResult): void {
    const { operation, status } = exchange;
    const group = combination || `${operation.name} ${status}`;
    const kept = this.#kept.get(group) ?? 0;
    const hasRoom = this.#bytes < SPARE_BYTES && this.exchanges.length < SPARE_COUNT;
    if (!isNew && !(hasRoom && kept < MAX_ALIKE)) {
      this.isComplete = false;
      return;
    }
    this.#kept.set(group, kept + 1);
    this.keep(exchange);
  }

  keep(exchange: Exchange): void {
    const { body } = exchange;
    this.#bytes += typeof body === "string" || body instanceof Uint8Array ? body.length : jsonText(body.json).length;
    // A view would keep the whole buffer that it was cut from.
    this.exchanges.push(body instanceof Uint8Array ? { ...exchange, body: new Uint8Array(body) } : exchange);
  }
}
