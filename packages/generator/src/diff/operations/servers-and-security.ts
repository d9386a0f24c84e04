// Servers and credentials.
import type { Model } from "../../model/model.js";
import type { Security, SecurityScheme, Server } from "../../normalize/api.js";
import { type Differences, type DiffLocation, startOf, unitOf } from "../location.js";
import { byName, pairUp } from "../pairing.js";

function credentialKeyOf(scheme: SecurityScheme): string {
  if (scheme.kind === "http") return `HTTP ${scheme.scheme.toLowerCase()}`;
  if (scheme.kind !== "apiKey") return `HTTP ${scheme.kind}`;
  return `the ${scheme.in} key ${scheme.in === "header" ? scheme.key.toLowerCase() : scheme.key}`;
}

export function compareSecuritySchemesAndServers(before: Model, after: Model, found: Differences): void {
  const locationOf = (label: string, path: string[], holds?: string): DiffLocation =>
    startOf(
      unitOf({ kind: "document", name: "ClientOptions", label, ...(holds && { operation: holds }) }),
      label,
      "",
      path,
    );
  compareServers(before.server, after.server, locationOf("server", ["serverVariables"]), found);

  const { pairs, added, removed } = pairUp(before.schemes, after.schemes, byName, credentialKeyOf);
  const report = (
    code: `scheme-${"added" | "removed" | "renamed" | "changed"}`,
    name: string,
    message: string,
  ): void => {
    const users = before.operations.filter(({ security }) => security.flat().some((it) => it.name === name));
    for (const user of [undefined, ...users])
      found.add(code, locationOf(`auth.${name}`, ["auth", name], user?.name), message);
  };
  for (const { name } of added) report("scheme-added", name, "The security scheme was added");
  for (const { name } of removed) report("scheme-removed", name, "The security scheme was removed");
  for (const [old, now] of pairs) {
    if (old.name !== now.name) report("scheme-renamed", old.name, `Is now called ${now.name}`);
    if (credentialKeyOf(old) !== credentialKeyOf(now))
      report("scheme-changed", old.name, `Is now sent as ${credentialKeyOf(now)}, not as ${credentialKeyOf(old)}`);
  }
}

/**
 * Whether all credentials that satisfied `held` also satisfy `asked`. A change to a security scheme is reported on that
 * scheme.
 */
function satisfies(held: Security, asked: Security): boolean {
  if (asked.length === 0 || asked.some((needed) => needed.length === 0)) return true;
  const has = (all: readonly SecurityScheme[], wanted: SecurityScheme): boolean =>
    all.some((it) => it.name === wanted.name || credentialKeyOf(it) === credentialKeyOf(wanted));
  return held.length > 0 && held.every((all) => asked.some((needed) => needed.every((it) => has(all, it))));
}

export function compareSecurity(old: Security, now: Security, location: DiffLocation, found: Differences): void {
  const textOf = (security: Security): string =>
    security
      .map((all) => all.map(byName).sort().join(" and ") || "no credentials")
      .sort()
      .join(" or ") || "no credentials";
  const code = !satisfies(old, now) ? "security-tightened" : !satisfies(now, old) && "security-loosened";
  if (code) found.add(code, location, `Now takes ${textOf(now)}; it took ${textOf(old)}`);
}

function defaultUrl(server: Server | undefined): string {
  const presets = new Map(server?.variables.map((it) => [`{${it.name}}`, it.default]));
  return server?.url.replace(/\{[^{}]+\}/g, (slot) => presets.get(slot) ?? slot).replace(/(?<=.)\/$/, "") ?? "none";
}

export function compareServers(
  old: Server | undefined,
  now: Server | undefined,
  location: DiffLocation,
  found: Differences,
): void {
  const [before, after] = [defaultUrl(old), defaultUrl(now)];
  if (before !== after) found.add("server-changed", location, `The default URL changed from ${before} to ${after}`);
  const { pairs, removed } = pairUp(old?.variables ?? [], now?.variables ?? [], byName);
  const locationOf = (name: string): DiffLocation => ({ ...location, path: [...location.path, name] });
  for (const { name } of removed)
    found.add("server-variable-removed", locationOf(name), `The variable ${name} was removed`);
  for (const [{ name, values }, next] of pairs) {
    if (!next.values || values?.every((value) => next.values?.includes(value))) continue;
    const lost = values?.filter((value) => !next.values?.includes(value));
    found.add(
      "server-variable-removed",
      locationOf(name),
      `The variable ${name} now takes only ${[...next.values].sort().join(", ")}`,
      lost,
    );
  }
}
