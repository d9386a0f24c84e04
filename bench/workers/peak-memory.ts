// Preloaded into each measured process, to leave its peak resident size in KiB.
import fs from "node:fs";
import { isMainThread } from "node:worker_threads";

function peak(): string {
  // On Linux, maxRSS starts at the size of the parent that forked this process.
  const status = process.platform === "linux" ? fs.readFileSync("/proc/self/status", "utf8") : "";
  return /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS);
}

const file = process.env["BENCH_PEAK_FILE"];
if (file && isMainThread) process.on("exit", () => fs.writeFileSync(file, peak()));
