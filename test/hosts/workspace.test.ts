// The client is one package of a workspace, and another exports what it infers from it. That one can import only
// what the first one's `exports` list, so its declarations fail (TS2742, TS2883) on a type that has no name there.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { createProject, repositoryPath, runNode, startServer } from "../support/index.js";
import { CONSTRUCTS } from "./support/project.js";

const INFERRED = `
  import * as api from "@shop/api";
  const client = api.createClient();
  const args = { path: { petId: api.PetId(1) } };

  export const settings = () => ({ ...client.options });
  export const auth = (options: api.ClientOptions) => ({ ...options.auth, login: options.auth?.login });
  export const result = async () => {
    const result = await api.getPet(client, args);
    return result.success ? { success: result } : { failure: result, error: result.error };
  };
  export const errors = async () => {
    const result = await api.putPet(client, { ...args, body: { kind: "cat", name: "Mochi" } });
    if (result.success) return result.status === 200 ? { result, ...result.data } : undefined;
    return result.error.kind === "http" ? { declared: result.error, status: result.error.status } : { other: result.error };
  };
  export const helpers = async () => {
    const result = await api.getPet(client, args);
    return [api.serializable(result), api.map(result, (pet) => pet.name), api.ok(1), api.err("no")] as const;
  };
  export const generic = <R extends api.GetPetResult>(result: R) => [api.unwrap(result), api.serializable(result)] as const;
  export const stream = async () => {
    const events = api.unwrap(await api.watchPets(client));
    for await (const item of events) return item.success ? { events, item } : { error: item.error };
  };
  export const body = (args: api.PutPetArgs) => args.body;
  export const nothing = (args: api.WatchPetsArgs, odd: api.Odd) => [args, odd.nothing, odd.constructor] as const;
  export const models = { ...api };
  export const members = [api.Pet.match, api.Level.match, api.Currency.values, api.Pet.parse(1), api.Slug.fromString] as const;
  export const nameOfPet = async (baseUrl: string) => api.unwrap(await api.getPet(client, args, { baseUrl })).name;
`;

// It imports nothing but the one file, whose exports therefore have to be enough.
const FROM_QUERY = `
  import { getPetKey, getPetOptions, putPetMutation, useCouponOptions } from "@shop/api/query";
  type Given = Parameters<typeof getPetOptions>;

  export const given = (...all: Given) => ({ client: all[0], options: all[2] });
  export const options = (...all: Given) => getPetOptions(...all);
  export const spread = (...all: Given) => ({ ...getPetOptions(...all), ...useCouponOptions(all[0]), staleTime: 1 });
  export const key = (...all: Parameters<typeof getPetKey>) => ({ key: getPetKey(...all), args: all[1] });
  export const mutation = (...all: Given) => [putPetMutation(all[0]), { ...putPetMutation(all[0]) }] as const;
`;

const FROM_MOCKS = `
  import * as mocks from "@shop/api/mocks";
  import { createMock, type MockHandlers, mockDog, mockPet } from "@shop/api/mocks";

  export const mock = createMock();
  export const members = { ...mock };
  export const calls = mock.calls;
  export const call = mock.calls.map((call) => ({ ...call }));
  export const puts = mock.calls.flatMap((call) => (call.operation === "putPet" ? [call.args, call.issues] : []));
  export const factories = { ...mocks };
  export const values = [mockPet(), mockPet({ kind: "cat" }), mock.put("Pet"), mock.all("Pet")] as const;
  export const overrides = (...all: Parameters<typeof mockDog>) => ({ all, ...all[0] });
  export const nested = (...all: Parameters<typeof mocks.mockArray>) => all[0];
  export const upload = (...all: Parameters<NonNullable<MockHandlers["uploadPhoto"]>>) => [all[0].body, { ...all[0] }];
  export const options = (...all: Parameters<typeof createMock>) => ({ ...all[0], ...all[0]?.entities });
  export const handlers = (all: MockHandlers) => ({ ...all });
  export const received = (...all: Parameters<NonNullable<MockHandlers["getPet"]>>) => ({ ...all[0] });
  export const replies = (all: MockHandlers) => [all.getPet?.(null!), all.watchPets?.(null!)] as const;
  export const awaited = async (all: MockHandlers) => [await all.putPet?.(null!), await all.watchPets?.(null!)] as const;
`;

// The client's type names must not clash with those of a module that re-exports it.
const BARREL = `
  export * from "@shop/api";
  export * from "@shop/api/query";
  export * from "@shop/api/mocks";
  export * from "./own.js";
`;

const compilerOptions = {
  composite: true,
  skipDefaultLibCheck: true,
  declaration: true,
  strict: true,
  module: "nodenext",
  target: "es2022",
  types: [],
  rootDir: "src",
  outDir: "dist",
};

describe.each(["copied", "package"])("with the %s runtime", (runtime) => {
  test.each(["typescript", "typescript-7"])("%s builds a workspace with declarations", async (compiler) => {
    const project = createProject({
      "package.json": { private: true, workspaces: ["packages/*"] },
      "packages/api/package.json": {
        name: "@shop/api",
        type: "module",
        exports: { ".": "./dist/index.js", "./query": "./dist/query.js", "./mocks": "./dist/mocks.js" },
        dependencies: runtime === "package" ? { "@brandwright/runtime": "*" } : {},
      },
      "packages/api/tsconfig.json": { compilerOptions: { ...compilerOptions, isolatedDeclarations: true } },
      "packages/app/package.json": { type: "module" },
      "packages/app/tsconfig.json": { compilerOptions, references: [{ path: "../api" }] },
      "packages/app/src/inferred.ts": INFERRED,
      "packages/app/src/barrel.ts": BARREL,
      "packages/app/src/own.ts": "export class TimeoutError extends Error {}\nexport type QueryKey = string;\n",
      "packages/queries/package.json": { type: "module" },
      "packages/queries/tsconfig.json": { compilerOptions, references: [{ path: "../api" }] },
      "packages/queries/src/index.ts": FROM_QUERY,
      "packages/fixtures/package.json": { type: "module" },
      "packages/fixtures/tsconfig.json": { compilerOptions, references: [{ path: "../api" }] },
      "packages/fixtures/src/index.ts": FROM_MOCKS,
    });
    fs.mkdirSync(project.path("node_modules/@shop"), { recursive: true });
    fs.symlinkSync(project.path("packages/api"), project.path("node_modules/@shop/api"), "junction");
    // As with pnpm, only the package that depends on the runtime can import it.
    for (const name of runtime === "package" ? ["package.json", "dist"] : []) {
      const copy = project.path(`packages/api/node_modules/@brandwright/runtime/${name}`);
      fs.cpSync(repositoryPath("packages/runtime", name), copy, { recursive: true });
    }
    await project.generate({ spec: CONSTRUCTS, out: "packages/api/src", flags: ["--emit", "query,paths,mocks"] });

    const tsc = repositoryPath("node_modules", compiler, "bin/tsc");
    expect(
      await runNode([tsc, "-b", "packages/app", "packages/queries", "packages/fixtures"], { cwd: project.dir }),
    ).toMatchObject({
      code: 0,
      output: "",
    });
    for (const file of ["app/dist/inferred.d.ts", "queries/dist/index.d.ts", "fixtures/dist/index.d.ts"]) {
      expect(project.read(`packages/${file}`)).not.toMatch(/\bany\b|import\("(?!@shop\/api(\/query|\/mocks)?")/);
    }
    const { url } = await startServer({ json: { kind: "cat", name: "Mochi" } });
    const script = `console.log(await (await import("./packages/app/dist/inferred.js")).nameOfPet("${url}"))`;
    expect((await runNode(["--input-type=module", "--eval", script], { cwd: project.dir })).output).toBe("Mochi\n");
  });
});
