import { spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { afterFile } from "../../support/cleanup.js";

const START_LIMIT_MS = 60_000;

export async function freePort(): Promise<number> {
  const probe = net.createServer();
  await once(probe.listen(0, "127.0.0.1"), "listening");
  const { port } = probe.address() as net.AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Starts a server that lives until the test file ends, and waits until `url` answers. */
export async function startDaemon(command: string, args: readonly string[], url: string): Promise<void> {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  child.on("error", (error) => (output += error.message));
  const closed = new Promise((resolve) => child.on("close", resolve));
  afterFile(() => {
    child.kill();
    return closed;
  });

  const deadline = Date.now() + START_LIMIT_MS;
  while (child.exitCode === null && Date.now() < deadline) {
    if (await fetch(url).catch(() => undefined)) return;
    await sleep(100);
  }
  throw new Error(`${command} did not start. .ci/run shows how to install it.\n${output}`);
}
