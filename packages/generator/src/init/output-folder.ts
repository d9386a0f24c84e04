import { existsSync } from "node:fs";
import { join } from "node:path";
import { headerOf } from "../emit/header.js";
import { Folder } from "../host/folder.js";
import { hasTool } from "../host/tools.js";

/** A folder for the client, relative to `here`, that holds none of the user's own files. */
export function outputFolderIn(here: Folder): string {
  const parent = sourceFolderOf(here);
  for (let attempt = 0; ; attempt++) {
    const output = `${parent}/${["api", "api-client"][attempt] ?? `api-client-${attempt}`}`;
    const folder = new Folder(join(here.path, output));
    const holdsClient = ["index.ts", "index.js"].some((name) => folder.read(name).includes(headerOf(name)));
    if (!existsSync(folder.path) || holdsClient) return output;
  }
}

/** Never the project's root, where Vercel would deploy each file of `api` as a function. */
function sourceFolderOf(here: Folder): string {
  if (here.has(/^src$/)) return "src";
  // Next.js and Expo Router treat the files in `app` as routes.
  if (hasTool(here, "Next.js") || hasTool(here, "Metro")) return "lib";
  return here.has(/^app$/) ? "app" : "src";
}
