import { connection } from "next/server";
import type { Middleware } from "@/api";
import { hitsOf } from "../client";

const stamp: Middleware = (request, next) => next(new Request(request, { headers: { "x-app": "shop" } }));

export default async function Page() {
  // The page is rendered for each request, so only the data cache can spare the backend.
  await connection();
  const next = { revalidate: 3600, tags: ["notes"] };
  const hits = await Promise.all([
    hitsOf("plain", { next }),
    hitsOf("middleware", { next, middleware: [stamp], timeout: 60_000 }),
    hitsOf("uncached"),
  ]);
  return <output>{hits.join(" ")}</output>;
}
