import type { Model } from "../../model/model.js";
import { byText } from "../../model/names.js";
import { type Evidence, SKIP_REASONS, type SkipReason } from "../evidence/evidence.js";
import { routeOf } from "../judge/spec.js";

/** Past so many different paths, the rest are counted as one. */
const MAX_UNMATCHED = 1000;

export interface NamedOperation {
  readonly name: string;
  readonly method: string;
  readonly path: string;
}

/** How much of the spec the evidence speaks of, and what was left aside. */
export interface Coverage {
  /** The responses that were judged, and those of them that departed. */
  readonly responses: number;
  readonly departing: number;
  readonly baseUrls: readonly { readonly source: string; readonly url: string; readonly others: readonly string[] }[];
  readonly seen: readonly (NamedOperation & { readonly count: number })[];
  readonly notSeen: readonly NamedOperation[];
  /** The GET operations from which `--live` got no success. */
  readonly unreached: readonly (NamedOperation & { readonly reason: string })[];
  readonly unmatched: readonly { readonly method: string; readonly path: string; readonly count: number }[];
  readonly skipped: readonly { readonly reason: SkipReason; readonly count: number }[];
}

function increase<K>(counts: Map<K, number>, key: K): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

export class CoverageCounter {
  readonly #model: Model;
  readonly #seen = new Map<string, number>();
  readonly #unmatched = new Map<string, number>();
  readonly #skipped = new Map<SkipReason, number>();
  readonly #unreached = new Map<string, string>();
  readonly #baseUrls: Coverage["baseUrls"][number][] = [];
  #departing = 0;

  constructor(model: Model) {
    this.#model = model;
  }

  add(evidence: Evidence, departs: boolean): void {
    if (departs) this.#departing++;
    if (evidence.kind === "exchange") increase(this.#seen, routeOf(evidence.exchange.operation));
    else if (evidence.kind === "skipped") increase(this.#skipped, evidence.reason);
    else if (evidence.kind === "unreached") this.#unreached.set(evidence.operation, evidence.reason);
    else if (evidence.kind === "base")
      this.#baseUrls.push({ source: evidence.source, url: evidence.url, others: evidence.others });
    else if (evidence.kind === "unmatched") {
      const hasRoom = this.#unmatched.size < MAX_UNMATCHED || this.#unmatched.has(routeOf(evidence));
      increase(this.#unmatched, hasRoom ? routeOf(evidence) : "* /**");
    }
  }

  coverage(): Coverage {
    const operations = this.#model.operations.map(({ name, method, path }) => ({ name, method, path }));
    const unmatched = [...this.#unmatched].sort(([a, many], [b, more]) => more - many || byText(a, b));
    return {
      responses: [...this.#seen.values()].reduce((sum, count) => sum + count, 0),
      departing: this.#departing,
      baseUrls: this.#baseUrls,
      seen: operations
        .map((it) => ({ ...it, count: this.#seen.get(routeOf(it)) ?? 0 }))
        .filter(({ count }) => count > 0),
      notSeen: operations.filter((it) => !this.#seen.has(routeOf(it))),
      unreached: operations
        .map((it) => ({ ...it, reason: this.#unreached.get(routeOf(it)) ?? "" }))
        .filter(({ reason }) => reason),
      unmatched: unmatched.map(([route, count]) => {
        const space = route.indexOf(" ");
        return { method: route.slice(0, space), path: route.slice(space + 1), count };
      }),
      skipped: (Object.keys(SKIP_REASONS) as SkipReason[])
        .map((reason) => ({ reason, count: this.#skipped.get(reason) ?? 0 }))
        .filter(({ count }) => count > 0),
    };
  }
}
