// Reads `servers`, the security schemes and the security requirements.
import { inside, type Place } from "../diagnostics/findings.js";
import { nearest } from "../diagnostics/suggest.js";
import { isObject } from "../load/documents.js";
import type { Security, SecurityScheme, Server } from "./api.js";
import { docOf, type Located, type Reader, textOf } from "./reader.js";

/** A scheme such as mutual TLS has no entry, because it adds nothing to a request. */
export type Schemes = ReadonlyMap<string, SecurityScheme | undefined>;

export function readServer({ value, at }: Located, reader: Reader): Server | undefined {
  const first = value["servers"] && reader.list(value["servers"], `${at}/servers`)[0];
  const url = textOf(isObject(first) ? first["url"] : first);
  if (url === undefined) return undefined;
  const declared = isObject(first) && isObject(first["variables"]) ? first["variables"] : {};
  const names = new Set([...url.matchAll(/\{([^{}]+)\}/g)].map((match) => match[1] as string));
  const variables = [...names].map((name) => {
    const entry = Object.hasOwn(declared, name) ? declared[name] : undefined;
    const source = isObject(entry) ? entry : { default: entry };
    const values = Array.isArray(source["enum"]) && source["enum"].length > 0 ? source["enum"].map(String) : undefined;
    const preset = textOf(source["default"]) ?? values?.[0];
    if (preset === undefined) {
      const message = `The server variable {${name}} has no default.`;
      reader.findings.warn("server-variable", `${at}/servers/0`, message, "Give it one, or set it in createClient.");
    }
    return { name, default: preset ?? `{${name}}`, values, doc: docOf(source) };
  });
  return { url, variables };
}

export function readSchemes(map: Located | undefined, reader: Reader): Schemes {
  const schemes = new Map<string, SecurityScheme | undefined>();
  if (!map) return schemes;
  for (const [name, entry] of Object.entries(map.value)) {
    const source = reader.object(entry, inside(map.at, name));
    schemes.set(name, source && readScheme(name, source, reader));
  }
  return schemes;
}

function readScheme(name: string, { value, at }: Located, reader: Reader): SecurityScheme | undefined {
  const doc = docOf(value);
  const type = String(value["type"]).toLowerCase();
  const scheme = type === "http" ? (textOf(value["scheme"]) ?? "") : type;
  const kind = scheme.toLowerCase();
  if (kind === "bearer" || kind === "basic") return { name, doc, kind };
  if (kind === "oauth2" || kind === "openidconnect") return { name, doc, kind: "bearer" };
  if (type === "http" && scheme) return { name, doc, kind: "http", scheme };
  const [location, key] = [value["in"], textOf(value["name"])];
  if (type === "apikey" && key && (location === "header" || location === "query" || location === "cookie")) {
    return { name, doc, kind: "apiKey", in: location, key };
  }
  if (type !== "mutualtls") {
    const mend = "Give it a known type; http needs a scheme, and apiKey a name and a location.";
    reader.findings.warn("invalid-security", at, `The security scheme "${name}" cannot be read; it is left out.`, mend);
  }
  return undefined;
}

export function readSecurity(value: unknown, at: Place, schemes: Schemes, reader: Reader): Security {
  const alternatives = reader.list(value, at).map((requirement, index) =>
    Object.keys(isObject(requirement) ? requirement : {}).flatMap((written) => {
      // 3.2 also allows a reference in place of the name.
      const name = schemes.has(written) ? written : written.replace("#/components/securitySchemes/", "");
      if (!schemes.has(name)) {
        const near = nearest(name, [...schemes.keys()]);
        const mend = near ? `Did you mean "${near}"?` : "Declare it under securitySchemes.";
        reader.findings.warn("invalid-security", `${at}/${index}`, `There is no security scheme "${name}".`, mend);
      }
      return schemes.get(name) ?? [];
    }),
  );
  // Alternatives that differ only in their scopes send the same credentials.
  const distinct = new Map(alternatives.map((all) => [JSON.stringify(all.map(({ name }) => name)), all]));
  return alternatives.some((all) => all.length > 0) ? [...distinct.values()] : [];
}
