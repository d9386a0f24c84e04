// Small inputs for the tests of the config, the watcher and the Vite plugin.
import fs from "node:fs";
import { expect, vi } from "vitest";
import { documentOf } from "./document.js";
import type { Project } from "./project.js";

export function specWith(name: string, schema: object = { type: "string" }): object {
  return documentOf({ schemas: { [name]: schema } });
}

export function overlayAdding(name: string): object {
  const actions = [{ target: "$.components.schemas", update: { [name]: { type: "string" } } }];
  return { overlay: "1.0.0", info: { title: "Test", version: "1" }, actions };
}

export function until(assertion: () => void): Promise<void> {
  return vi.waitFor(assertion, { timeout: 30_000, interval: 25 });
}

export function untilModels(project: Project, text: string, output = "api"): Promise<void> {
  return until(() => expect(fs.readFileSync(project.path(`${output}/models.ts`), "utf8")).toContain(text));
}
