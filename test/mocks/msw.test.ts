// The mock API under the real MSW, in Node.
import { HttpResponse, http } from "msw";
import { setupServer } from "msw/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { startServer } from "../support/index.js";
import { EXPECTED, projectWithSteps } from "./msw-steps.js";

interface Mock {
  handle(request: Request): Promise<Response | undefined>;
  calls: readonly unknown[];
}

const project = await projectWithSteps({
  "main.ts": 'export { createMock } from "./api/mocks.js";\nexport { steps } from "./steps.js";',
});
const { createMock, steps } = await project.load<{
  createMock(options?: { baseUrl: string }): Mock;
  steps(mock: Mock, baseUrl: string): Promise<unknown>;
}>("main.ts");

function listen(mock: Mock, ...later: Parameters<typeof setupServer>): void {
  const server = setupServer(
    http.all("*", ({ request }) => mock.handle(request)),
    ...later,
  );
  server.listen({ onUnhandledRequest: "error" });
  onTestFinished(() => server.close());
}

test("the steps compile", async () => {
  expect(await project.compile()).toEqual([]);
});

test("state, uploads, streams and aborts work, and nothing is logged or sent", async () => {
  const backend = await startServer();
  const logged = vi.spyOn(console, "error");
  onTestFinished(() => logged.mockRestore());
  const mock = createMock();
  listen(mock);
  expect(await steps(mock, `${backend.url}/v1`)).toEqual(EXPECTED);
  expect(backend.requests).toEqual([]);
  expect(logged.mock.calls).toEqual([]);
});

test("any other request reaches a later handler or its server, with its body", async () => {
  const [ours, other] = [await startServer({ body: "ours" }), await startServer({ body: "other" })];
  const mock = createMock({ baseUrl: `${ours.url}/v1` });
  listen(
    mock,
    http.get(`${ours.url}/health`, () => HttpResponse.text("later")),
  );
  const textOf = async (url: string, init?: RequestInit): Promise<string> => (await fetch(url, init)).text();
  expect(await textOf(`${ours.url}/v1/ann/main.js`)).toBe("mocked");
  expect(await textOf(`${ours.url}/assets/main.js`)).toBe("ours");
  expect(await textOf(`${ours.url}/health`)).toBe("later");
  expect(await textOf(`${other.url}/v1/notes`, { method: "POST", body: "kept" })).toBe("other");
  expect(other.requests).toMatchObject([{ method: "POST", body: "kept" }]);
  expect(mock.calls).toHaveLength(1);
});

test("a last handler can keep other requests off the network", async () => {
  const backend = await startServer();
  listen(
    createMock(),
    http.all("*", () => Response.error()),
  );
  expect((await fetch(`${backend.url}/v1/notes`)).status).toBe(200);
  await expect(fetch(`${backend.url}/health`)).rejects.toThrow();
  expect(backend.requests).toEqual([]);
});
