import type { Novelty } from "../departures/tally.js";
import type { Exchange } from "../exchange.js";

/** The room for exchanges that show known departures in a new combination. */
const SPARE_BYTES = 32 * 2 ** 20;
const SPARE_COUNT = 2000;

/** The exchanges that mending judges again. Their number depends on the spec, not on the length of a recording. */
export class Samples {
  readonly exchanges: Exchange[] = [];
  readonly #combinations = new Set<string>();
  #bytes = 0;

  offer(exchange: Exchange, { isNew, combination }: Novelty): void {
    const hasRoom = this.#bytes < SPARE_BYTES && this.#combinations.size < SPARE_COUNT;
    if (!isNew && !(combination && hasRoom && !this.#combinations.has(combination))) return;
    const { body } = exchange;
    this.#combinations.add(combination);
    this.#bytes += typeof body === "string" || body instanceof Uint8Array ? body.length : 0;
    // A view would keep the whole buffer that it was cut from.
    this.exchanges.push(body instanceof Uint8Array ? { ...exchange, body: new Uint8Array(body) } : exchange);
  }
}
