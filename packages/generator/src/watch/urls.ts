import { createHash } from "node:crypto";
import { type Access, download } from "../load/fetch/http.js";
import { pause, type Stamps, sameStamps } from "./stamps.js";

const POLL_MS = 1000;

export function isUrl(source: string): boolean {
  return /^https?:/.test(source);
}

/** Ends on abort, or with the new stamps once a download differs. Hashing spares an unchanged spec the whole run. */
export async function untilUrlsChange(stamps: Stamps, access: Access, signal: AbortSignal): Promise<Stamps> {
  while (await pause(POLL_MS, signal)) {
    const current = new Map<string, string>();
    for (const url of stamps.keys()) if (!signal.aborted) current.set(url, await stampOf(url, access));
    if (!signal.aborted && !sameStamps(stamps, current)) return current;
  }
  return stamps;
}

async function stampOf(url: string, access: Access): Promise<string> {
  try {
    const { bytes } = await download(new URL(url), access);
    return createHash("sha256").update(bytes).digest("hex");
  } catch {
    // The next run reports why the download failed.
    return "unreachable";
  }
}
