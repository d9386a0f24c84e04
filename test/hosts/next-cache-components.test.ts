// create-next-app's own config, which switches Cache Components on.
import { expect, test } from "vitest";
import { repositoryPath, startServer } from "../support/index.js";
import { projectIn } from "./support/project.js";

const PAGE = `
  import { getNote, serializable } from "@/api";
  import { client } from "../client";

  async function note() {
    "use cache";
    return serializable(await getNote(client, { path: { name: "kept" } }, { timeout: 60_000 }));
  }

  export default async function Page() {
    const result = await note();
    return <output>{result.success ? result.data.text : result.error.message}</output>;
  }
`;

test("`use cache` keeps a Result, and other calls wait for a request", async () => {
  const hits = (url: string): number => backend.requests.filter((request) => request.url === url).length;
  const backend = await startServer(({ url }) =>
    url === "/notes/private" ? { status: 401 } : { json: { text: `${hits(url)}` } },
  );
  const files = {
    "app/kept/page.tsx": PAGE,
    "app/loading.tsx": "export default function Loading() { return <p>Wait</p>; }",
  };
  const project = await projectIn("next", files, { BACKEND_URL: backend.url });
  expect(project.read("next.config.ts")).toContain("cacheComponents: true");
  project.copy("next-app", "app");
  await project.generate({ spec: repositoryPath("test/hosts/scenario/openapi.yaml") });
  await project.sh("npm", "run", "build");
  expect(backend.requests.map(({ url }) => url)).toEqual(["/notes/kept"]);

  const site = await project.start(
    "next",
    ["start", "--hostname", "127.0.0.1", "--port", "0"],
    /(http:\/\/127\S+)[\s\S]*Ready/,
  );
  const html = async (path: string): Promise<string> => (await fetch(site + path)).text();
  const shown: unknown[] = [];
  for (const path of ["/kept", "/kept", "/live", "/live"]) shown.push(/<output>(.*?)</.exec(await html(path))?.[1]);
  expect(shown).toEqual(["1", "1", "1", "2"]);
  // The page's shell has been sent by then, so the redirect is in its body.
  for (const place of ["auth", "middleware"])
    expect(await html(`/from-${place}`)).toContain("NEXT_REDIRECT;replace;/login");
});
