import { inside } from "../../diagnostics/findings.js";
import { isObject, type JsonObject } from "../documents.js";
import { MAX_DEPTH, tooDeep } from "../limits.js";

/** A discriminator's target is a schema name unless it has the marks of a URI reference. */
export function looksLikeReference(target: string): boolean {
  return /[/#]|\.(?:json|ya?ml)$/i.test(target);
}

/** The references that a discriminator makes. */
export function mappedReferences(discriminator: unknown): string[] {
  if (!isObject(discriminator)) return [];
  const { mapping, defaultMapping } = discriminator;
  return [...Object.values(isObject(mapping) ? mapping : {}), defaultMapping].filter(
    (target): target is string => typeof target === "string" && looksLikeReference(target),
  );
}

/**
 * The one pass that every document pays for, so it allocates nothing. It refuses nesting past the limit, and tells
 * whether the document is plain: it has no identifiers or anchors, and nothing in it could name another document.
 */
export function checkDepthAndReferences(root: unknown): { readonly plain: boolean } {
  let plain = true;
  const trail: (string | number)[] = [];

  function fits(value: object, depth: number): boolean {
    if (depth > MAX_DEPTH) return false;
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) {
        const item: unknown = value[index];
        if (typeof item === "object" && item !== null && !fits(item, depth + 1)) return leave(index);
      }
      return true;
    }
    for (const key in value) {
      const member = (value as JsonObject)[key];
      if (typeof member === "string") {
        if (key[0] === "$" && !isPlainKeyword(key, member)) plain = false;
      } else if (typeof member === "object" && member !== null) {
        if (key === "discriminator" && mappedReferences(member).some((target) => target[0] !== "#")) plain = false;
        if (!fits(member, depth + 1)) return leave(key);
      }
    }
    return true;
  }

  function leave(key: string | number): false {
    trail.unshift(key);
    return false;
  }

  if (typeof root === "object" && root !== null && !fits(root, 1)) {
    throw tooDeep(trail.slice(0, 8).reduce<string>(inside, "#"));
  }
  return { plain };
}

function isPlainKeyword(key: string, value: string): boolean {
  if (key === "$ref" || key === "$dynamicRef") return value[0] === "#";
  return key !== "$id" && key !== "$self" && key !== "$anchor" && key !== "$dynamicAnchor";
}
