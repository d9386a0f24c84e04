import { statSync } from "node:fs";
import { join } from "node:path";
import type { Folder } from "../host/folder.js";
import type { HostProject } from "../host/project.js";

const DOCUMENT = /^(?!package(?:-lock)?\.json$|pnpm-lock\.yaml$).*\.(?:json|ya?ml)$/i;
const SPEC_NAME = /api|swagger|spec|schema/i;
const VERSION_KEY = /(?:^\uFEFF?|[{,]\s*)["']?(?:openapi|swagger)["']?\s*:\s*["']?[23]\.\d/m;

/** These keep the search short in a folder of data, or in a home folder. */
const MAX_DEPTH = 5;
const MAX_FOLDERS = 2000;
const MAX_BYTES_UNDER_ANY_NAME = 2_000_000;

/** The absolute paths of the OpenAPI documents under a folder, or failing that in its workspace or repository. */
export function findSpecs(start: Folder, { workspace }: HostProject): string[] {
  const near = specsUnder(start);
  const root = workspace ?? repositoryOf(start);
  return near.length > 0 || !root || root.path === start.path ? near : specsUnder(root);
}

function repositoryOf(folder: Folder | undefined): Folder | undefined {
  return !folder || folder.has(/^\.git$/) ? folder : repositoryOf(folder.parent);
}

function specsUnder(root: Folder): string[] {
  const folders: Folder[] = [];
  let level = [root];
  for (let depth = 0; depth <= MAX_DEPTH; depth++) {
    level = level.slice(0, MAX_FOLDERS - folders.length);
    folders.push(...level);
    level = level.flatMap((folder) => folder.children);
  }
  return folders.flatMap((folder) =>
    folder.names(DOCUMENT).flatMap((name) => (isSpec(folder, name) ? [join(folder.path, name)] : [])),
  );
}

/** The whole file is searched, since a tool that sorts keys puts `openapi` after `components`. */
function isSpec(folder: Folder, name: string): boolean {
  try {
    const stats = statSync(join(folder.path, name));
    if (!stats.isFile() || (stats.size > MAX_BYTES_UNDER_ANY_NAME && !SPEC_NAME.test(name))) return false;
  } catch {
    return false;
  }
  // Without its zero bytes, the UTF-16 that PowerShell writes reads as ASCII.
  return VERSION_KEY.test(
    folder
      .read(name)
      .replace(/^\uFFFD+/, "")
      .replaceAll("\0", ""),
  );
}
