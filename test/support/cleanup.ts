import { afterAll } from "vitest";

const pending: (() => unknown)[] = [];

// Vitest evaluates this module anew for each test file, so each file gets the hook.
afterAll(async () => {
  for (const release of pending.splice(0).reverse()) await release();
});

export function afterFile(release: () => unknown): void {
  pending.push(release);
}
