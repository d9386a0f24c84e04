import { dirname, resolve, sep } from "node:path";
import { BrandwrightError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { render } from "../diagnostics/render.js";
import type { DevServer } from "./host.js";

/** Keeps Vite's error overlay in step with the errors of every entry. */
export class Overlay {
  readonly #server: DevServer;
  /** By absolute output folder; the config's own are under "". */
  readonly #errors = new Map<string, readonly Diagnostic[]>();
  #shown = false;
  #pageFailed = false;

  constructor(server: DevServer) {
    this.#server = server;
    server.ws.on("connection", () => this.#shown && this.show());
  }

  set(folder: string, diagnostics: readonly Diagnostic[]): void {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    this.#errors.set(folder, errors);
  }

  reset(): void {
    this.#errors.clear();
  }

  show(): void {
    const { ws, config } = this.#server;
    const errors = [...this.#errors.values()].flat();
    const [first, ...others] = errors;
    // With no page open, Vite would buffer the error and show it on the next page, even after it has been fixed.
    if (ws.clients.size > 0 && first) {
      const { file, line, column, code, message, mend, frame = "" } = first;
      const isFile = file !== "" && !file.includes("://");
      const place = `${isFile ? resolve(config.root, file) : file}${line > 0 ? `:${line}:${column}` : ""}`;
      const text = [`${code}: ${message}`, mend].filter(Boolean).join("\n");
      const stack = render(others, { color: false });
      ws.send({ type: "error", err: { plugin: "brandwright", message: text, id: place, frame, stack } });
    } else if (ws.clients.size > 0 && this.#shown) {
      // An update, even an empty one, closes the overlay.
      ws.send(this.#pageFailed ? { type: "full-reload" } : { type: "update", updates: [] });
    }
    this.#shown = first !== undefined;
    this.#pageFailed &&= this.#shown;
  }

  /** With no earlier client, Vite's "failed to resolve import" would cover the overlay that has the cause. */
  explainMissing(source: string, importer: string): void {
    if (!/^(?:\.|\/|[a-z]:)/i.test(source)) return;
    const path = resolve(dirname(importer), source) + sep;
    for (const [folder, errors] of this.#errors) {
      if (errors.length === 0 || (folder !== "" && !path.startsWith(folder + sep))) continue;
      this.#pageFailed = true;
      throw Object.assign(new BrandwrightError(errors), { stack: "" });
    }
  }
}
