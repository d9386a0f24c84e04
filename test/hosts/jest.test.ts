import fs from "node:fs";
import { expect, test } from "vitest";
import { repositoryPath, startServer } from "../support/index.js";
import { CONSTRUCTS, projectIn } from "./support/project.js";

const FACTORIES = `
  import * as api from "./api";
  import { createMock, mockOdd, mockPet } from "./api/mocks";
  test("factories", () => {
    expect(api.Pet.is(mockPet({ kind: "dog", friends: [{ kind: "cat" }] }))).toBe(true);
    expect(api.Odd.is(mockOdd())).toBe(true);
    expect(createMock().all("Pet")).toHaveLength(5);
  });
`;

const MOCK_API = `${FACTORIES}
  test("the mock API", async () => {
    const mock = createMock();
    const client = api.createClient({ fetch: mock.fetch });
    const { id } = mock.put("Pet", mockPet({ kind: "dog", name: "Rex" })) as api.Dog;
    expect(api.unwrap(await api.getPet(client, { path: { petId: id } })).name).toBe("Rex");
    const photo = await api.uploadPhoto(client, { body: { file: new File(["abc"], "a.png"), about: { a: 1 } } });
    expect(api.unwrap(photo).type).toBe("image/png");
    expect(mock.calls[1]).toMatchObject({ args: { body: { file: { name: "a.png", size: 3 }, about: { a: 1 } } } });
    const pets: api.Pet[] = [];
    for await (const item of api.unwrap(await api.exportPets(client))) pets.push(api.unwrap(item));
    expect(pets.length).toBeGreaterThan(0);
  }, 60_000);
`;

/** jsdom, with the globals of Node that it hides. */
const WITH_FETCH = `
  const { TestEnvironment } = require("jest-environment-jsdom");
  module.exports = class extends TestEnvironment {
    constructor(...all) {
      super(...all);
      Object.assign(this.global, { fetch, Request, Response, Headers, ReadableStream, TextEncoder, TextDecoder });
      Object.assign(this.global, { AbortController, AbortSignal });
    }
  };
`;

/** Vitest would obey this comment too, if the name stood in it here. */
const inEnvironment = (name: string, source: string): string => `/** @jest-environment ${name} */${source}`;

test.each(["copied", "package"])(
  "ts-jest runs the client and its mocks in CommonJS, with the %s runtime",
  async (runtime) => {
    const { url } = await startServer({ json: { kind: "cat", name: "Mochi" } });
    const dependencies = runtime === "package" ? { "@brandwright/runtime": "*" } : {};
    const project = await projectIn("jest", {
      "package.json": { dependencies, devDependencies: { jest: "*", "ts-jest": "*" }, jest: { preset: "ts-jest" } },
      "tsconfig.json": {
        compilerOptions: { target: "es2020", module: "commonjs", strict: true, esModuleInterop: true },
      },
      "pet.test.ts": `
      import { createClient, getPet, PetId, unwrap } from "./api";
      test("a call", async () => {
        const client = createClient({ baseUrl: "${url}", timeout: 60_000 });
        expect(unwrap(await getPet(client, { path: { petId: PetId(1) } })).name).toBe("Mochi");
      }, 60_000);
    `,
      "mocks.test.ts": MOCK_API,
      "jsdom.test.ts": inEnvironment("jsdom", FACTORIES),
      "with-fetch.js": WITH_FETCH,
      "jsdom-with-fetch.test.ts": inEnvironment("./with-fetch.js", MOCK_API),
    });
    for (const name of runtime === "package" ? ["package.json", "dist"] : []) {
      fs.cpSync(repositoryPath("packages/runtime", name), project.path(`node_modules/@brandwright/runtime/${name}`), {
        recursive: true,
      });
    }
    await project.generate({ spec: CONSTRUCTS, flags: ["--emit", "mocks"] });
    expect(
      await project.sh("jest", "--no-watchman", "--runInBand", "--cacheDirectory", project.path(".cache")),
    ).toMatch(/Tests: +6 passed/);
  },
);
