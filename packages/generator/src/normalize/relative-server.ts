// A spec that is fetched may say where its API is relative to itself, or not at all.
import type { Server } from "./api.js";
import { type Reader, textOf } from "./reader.js";

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i;
const VARIABLE = /\{([^{}]+)\}/g;

/** The spec's first server, completed from the URL that the spec came from. */
export function completeServer(server: Server | undefined, reader: Reader): Server | undefined {
  const { fetched, root } = reader.documents;
  if (!fetched) return server;
  // With no server, OpenAPI's default is "/".
  const written = server?.url ? server : { url: "/", variables: [] };
  const base = new URL(fetched.url);
  if (reader.version === "2.0" && !root["servers"]) {
    const schemes = [root["schemes"]].flat().filter((scheme) => scheme === "http" || scheme === "https");
    const host = textOf(root["host"]);
    if (host && (schemes.length > 0 || host.includes("://"))) return server;
    if (host) return { ...written, url: written.url.replace(/^https:/, base.protocol) };
    if (schemes[0] && !schemes.some((scheme) => `${scheme}:` === base.protocol)) base.protocol = schemes[0];
  }
  if (HAS_SCHEME.test(withDefaults(written))) return server;
  if (base.hostname !== fetched.askedHostname && !withDefaults(written).startsWith("//")) {
    const message = `The spec was redirected to ${base.host}, so its relative server is taken to be there too.`;
    const mend = "If the API is elsewhere, give the spec an absolute server, or pass baseUrl to createClient.";
    reader.findings.warn("redirected-server", "#", message, mend);
  }
  return resolved(written, base);
}

function withDefaults({ url, variables }: Server): string {
  return url.replace(VARIABLE, (slot, name) => variables.find((it) => it.name === name)?.default ?? slot);
}

function resolved(server: Server, base: URL): Server {
  const { url, variables } = server;
  const plain = withDefaults(server);
  // `example.com/v1` and `localhost/v1` lack a scheme by mistake, so they are not resolved as relative paths.
  if (/^(?:\{|(?:[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}|localhost|\d+(?:\.\d+){3})(?:[:/]|$))/i.test(plain)) return server;
  if (plain.startsWith("//")) return { url: base.protocol + url, variables };
  const steps = /^(?:\.\.?(?:\/|$))*/.exec(url)?.[0] ?? "";
  const prefix = plain.startsWith("/") || plain === "" ? base.origin : new URL(steps || ".", base).href;
  const lead = variables.find(({ name, values }) => url.startsWith(`{${name}}`) && !values);
  // A variable at the start can be set to a whole origin, so it is its default that is completed.
  if (lead)
    return { url, variables: variables.map((it) => (it === lead ? { ...it, default: prefix + it.default } : it)) };
  return { url: (prefix + url.slice(steps.length)).replace(/\/$/, ""), variables };
}
