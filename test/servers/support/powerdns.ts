import fs from "node:fs";
import path from "node:path";
import { createProject, run, succeeded } from "../../support/index.js";
import { freePort, startDaemon } from "./daemon.js";

/** Where Debian's `pdns-server` and `pdns-backend-sqlite3` are installed or unpacked. */
const ROOT = process.env["POWERDNS_ROOT"] || "/";

function moduleFolder(): string {
  const libraries = path.join(ROOT, "usr/lib");
  const folders = fs.readdirSync(libraries).map((architecture) => path.join(libraries, architecture, "pdns"));
  const found = folders.find((folder) => fs.existsSync(path.join(folder, "libgsqlite3backend.so")));
  if (!found) throw new Error("Install pdns-server and pdns-backend-sqlite3, or unpack them and set POWERDNS_ROOT.");
  return found;
}

/** Starts PowerDNS on loopback with an empty database, and gives its origin. */
export async function startPowerDns(apiKey: string): Promise<string> {
  const modules = moduleFolder();
  const { dir } = createProject();
  const database = path.join(dir, "zones.db");
  const schema = fs.readFileSync(path.join(ROOT, "usr/share/pdns-backend-sqlite3/schema/schema.sqlite3.sql"), "utf8");
  await succeeded(run("sqlite3", [database], { input: schema }));

  const port = await freePort();
  const settings = {
    "module-dir": modules,
    "socket-dir": dir,
    launch: "gsqlite3",
    "gsqlite3-database": database,
    "local-address": "127.0.0.1",
    "local-port": await freePort(),
    webserver: "yes",
    "webserver-address": "127.0.0.1",
    "webserver-port": port,
    api: "yes",
    "api-key": apiKey,
    // Otherwise it asks a public name server for security advisories.
    "security-poll-suffix": "",
    "disable-syslog": "yes",
  };
  const args = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  const origin = `http://127.0.0.1:${port}`;
  await startDaemon(path.join(ROOT, "usr/sbin/pdns_server"), ["--no-config", ...args], origin);
  return origin;
}
