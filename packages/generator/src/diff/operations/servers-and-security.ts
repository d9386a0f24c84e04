// Servers and credentials.
import type { Model } from "../../model/model.js";
import type { Security, SecurityScheme, Server } from "../../normalize/api.js";
import { byName, pairUp } from "../pairing.js";
import { type Differences, type Site, startOf, unitOf } from "../site.js";

function wireOf(scheme: SecurityScheme): string {
  if (scheme.kind === "http") return `HTTP ${scheme.scheme.toLowerCase()}`;
  if (scheme.kind !== "apiKey") return `HTTP ${scheme.kind}`;
  return `the ${scheme.in} key ${scheme.in === "header" ? scheme.key.toLowerCase() : scheme.key}`;
}

export function compareAccess(before: Model, after: Model, found: Differences): void {
  const siteOf = (label: string, path: string[], holds?: string): Site =>
    startOf(
      unitOf({ kind: "document", name: "ClientOptions", label, ...(holds && { operation: holds }) }),
      label,
      "",
      path,
    );
  compareServers(before.server, after.server, siteOf("server", ["serverVariables"]), found);

  const { pairs, added, removed } = pairUp(before.schemes, after.schemes, byName, wireOf);
  const tell = (code: `scheme-${"added" | "removed" | "renamed" | "changed"}`, name: string, message: string): void => {
    const users = before.operations.filter(({ security }) => security.flat().some((it) => it.name === name));
    for (const user of [undefined, ...users])
      found.add(code, siteOf(`auth.${name}`, ["auth", name], user?.name), message);
  };
  for (const { name } of added) tell("scheme-added", name, "The security scheme was added");
  for (const { name } of removed) tell("scheme-removed", name, "The security scheme was removed");
  for (const [old, now] of pairs) {
    if (old.name !== now.name) tell("scheme-renamed", old.name, `Is now called ${now.name}`);
    if (wireOf(old) !== wireOf(now))
      tell("scheme-changed", old.name, `Is now sent as ${wireOf(now)}, not as ${wireOf(old)}`);
  }
}

/**
 * Whether every way in that `held` gives is still a way in under `asked`. A scheme's own change is told on the scheme.
 */
function satisfies(held: Security, asked: Security): boolean {
  if (asked.length === 0 || asked.some((needed) => needed.length === 0)) return true;
  const has = (all: readonly SecurityScheme[], wanted: SecurityScheme): boolean =>
    all.some((it) => it.name === wanted.name || wireOf(it) === wireOf(wanted));
  return held.length > 0 && held.every((all) => asked.some((needed) => needed.every((it) => has(all, it))));
}

export function compareSecurity(old: Security, now: Security, site: Site, found: Differences): void {
  const textOf = (security: Security): string =>
    security
      .map((all) => all.map(byName).sort().join(" and ") || "no credentials")
      .sort()
      .join(" or ") || "no credentials";
  const code = !satisfies(old, now) ? "security-tightened" : !satisfies(now, old) && "security-loosened";
  if (code) found.add(code, site, `Now takes ${textOf(now)}; it took ${textOf(old)}`);
}

function defaultUrl(server: Server | undefined): string {
  const presets = new Map(server?.variables.map((it) => [`{${it.name}}`, it.default]));
  return server?.url.replace(/\{[^{}]+\}/g, (slot) => presets.get(slot) ?? slot).replace(/(?<=.)\/$/, "") ?? "none";
}

export function compareServers(old: Server | undefined, now: Server | undefined, site: Site, found: Differences): void {
  const [before, after] = [defaultUrl(old), defaultUrl(now)];
  if (before !== after) found.add("server-changed", site, `The default URL changed from ${before} to ${after}`);
  const { pairs, removed } = pairUp(old?.variables ?? [], now?.variables ?? [], byName);
  const siteOf = (name: string): Site => ({ ...site, path: [...site.path, name] });
  for (const { name } of removed)
    found.add("server-variable-removed", siteOf(name), `The variable ${name} was removed`);
  for (const [{ name, values }, next] of pairs) {
    if (!next.values || values?.every((value) => next.values?.includes(value))) continue;
    const lost = values?.filter((value) => !next.values?.includes(value));
    found.add(
      "server-variable-removed",
      siteOf(name),
      `The variable ${name} now takes only ${[...next.values].sort().join(", ")}`,
      lost,
    );
  }
}
