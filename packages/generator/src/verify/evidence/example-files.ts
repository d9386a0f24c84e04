import { fileURLToPath } from "node:url";
import type { Place } from "../../diagnostics/findings.js";
import { documentKeyOf, type Locator } from "../../diagnostics/location.js";
import { addressOf, join } from "../../load/fetch/address.js";
import { readLocal } from "../../load/fetch/file.js";
import { parse } from "../../load/parse/index.js";
import { decode } from "../../load/parse/text-encoding.js";
import { descend } from "../../load/references/json-pointer.js";

/** Stands for an example that lies in a file which loading the spec does not read. */
export class ExampleElsewhere {
  readonly reference: string;
  readonly from: Place;
  /** The reference leads to an Example Object, not to the value itself. */
  readonly isWrapped: boolean;

  constructor(reference: string, from: Place, isWrapped = false) {
    [this.reference, this.from, this.isWrapped] = [reference, from, isWrapped];
  }
}

/** Reads the local files that a local spec names for its examples. Nothing is downloaded for an example. */
export class ExampleFiles {
  readonly #sources: Locator;
  readonly #cwd: string;
  readonly #addresses = new Map<string, URL | undefined>();
  readonly #files = new Map<string, Promise<unknown>>();

  constructor(sources: Locator, cwd: string) {
    [this.#sources, this.#cwd] = [sources, cwd];
  }

  /** `undefined` if it cannot be read. */
  async read({ reference, from }: ExampleElsewhere): Promise<unknown> {
    const key = documentKeyOf(from);
    if (!this.#addresses.has(key)) {
      this.#addresses.set(key, addressOf(this.#sources.locateAll([`${key}#`])[0]?.file ?? "", this.#cwd));
    }
    const base = this.#addresses.get(key);
    const url = base?.protocol === "file:" ? join(reference, base) : undefined;
    if (url?.protocol !== "file:") return undefined;
    const whole = this.#files.get(url.href) ?? parseFile(url).catch(() => undefined);
    this.#files.set(url.href, whole);
    const { reached, rest } = descend({ value: await whole, at: "#" }, reference.split("#")[1] ?? "", () => undefined);
    return rest.length === 0 && typeof reached.value === "object" ? reached.value : undefined;
  }
}

async function parseFile(url: URL): Promise<unknown> {
  return (await parse(decode(await readLocal(fileURLToPath(url), "document")).text, [])).value;
}
