import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { BrandwrightError, problemWith } from "../diagnostics/diagnostic.js";

/** An address that stands for every interface cannot be called. */
const CALLED_AS: Readonly<Record<string, string>> = { "0.0.0.0": "127.0.0.1", "::": "::1" };

/** Gives the origin at which the server can be called. */
export async function listen(server: Server, host: string, port: number): Promise<string> {
  const bare = host.replace(/^\[(.*:.*)\]$/, "$1");
  try {
    await once(server.listen(port, bare), "listening");
  } catch (error) {
    const [message, mend] = explain(error as NodeJS.ErrnoException, host, port);
    throw new BrandwrightError([problemWith("", { code: "invalid-option", message, mend })]);
  }
  const bound = server.address() as AddressInfo;
  const name = CALLED_AS[bound.address] ?? bare;
  return `http://${name.includes(":") ? `[${name}]` : name}:${bound.port}`;
}

function explain(
  { code, message }: NodeJS.ErrnoException,
  host: string,
  port: number,
): [message: string, mend: string] {
  const otherPort = "Choose another with --port, or pass --port 0 for a free one.";
  if (code === "EADDRINUSE") return [`Port ${port} of ${host} is in use.`, otherPort];
  if (code === "EACCES") return [`You may not listen on port ${port} of ${host}.`, otherPort];
  return [`Cannot listen on ${host}: ${message}.`, "Give --host a name or an address of this machine, without a port."];
}
