// Runs a bundle's one call over a stub, and prints the path that it asked for.
import { pathToFileURL } from "node:url";

declare const call: (...args: unknown[]) => Promise<unknown>;

const [file = "", args = "[]"] = process.argv.slice(2);
let requested = "";
globalThis.fetch = async (input): Promise<Response> => {
  requested = input instanceof Request ? input.url : String(input);
  return Response.json({ message: "Not found" }, { status: 404 });
};
await import(pathToFileURL(file).href);
await call(...JSON.parse(args));
// Some peers keep the spec's server, whose path comes first.
console.log(JSON.stringify(new URL(requested, "http://127.0.0.1").pathname.replace(/^\/v1/, "")));
