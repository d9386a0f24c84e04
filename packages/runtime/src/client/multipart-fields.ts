// The fields of a multipart body that become several fields: those with a style, and those with a file inside.
import { isBinary } from "../blobs.js";
import { refuse } from "./failures.js";
import { isNativeFile } from "./native-files.js";
import type { Style, Styles } from "./operation.js";
import { isContainer, isPresent, own } from "./values.js";

export type Field = [name: string, value: unknown];

function isFile(value: unknown, takesNative: boolean): boolean {
  return isBinary(value) || (takesNative && isNativeFile(value));
}

/** The files and scalars in a value, named as `deepObject` names them: `pages[0][scan]`. */
export function leavesOf([name, value]: Field, takesNative: boolean, parents: readonly unknown[] = []): Field[] {
  if (isFile(value, takesNative) || !isContainer(value)) return [[name, value]];
  if (parents.includes(value)) refuse("holds a cycle");
  const lineage = [...parents, value];
  return Object.entries(value).flatMap(([key, member]) => leavesOf([`${name}[${key}]`, member], takesNative, lineage));
}

export function holdsFile(value: unknown, takesNative: boolean): boolean {
  return leavesOf(["", value], takesNative).some(([, leaf]) => isFile(leaf, takesNative));
}

/** Whether a file lies deeper than in the field's own list, where a JSON part could not hold it. */
export function holdsNestedFile(value: unknown, takesNative: boolean): boolean {
  return [value].flat().some((item) => !isFile(item, takesNative) && holdsFile(item, takesNative));
}

/** Turns a field that has a style into the pairs that a form would hold. */
export function styledParts(styles: Styles): (field: Field) => Field[] {
  return ([name, value]) => {
    const style = own(styles, name) as Style | undefined;
    if (!style || !isPresent(value)) return [[name, value]];
    // Parts are not percent-encoded. This escape only keeps the text apart from the style's own delimiters.
    const encode = (text: string): string => text.replace(/[%=]/g, (sign) => (sign === "%" ? "%u" : "%3D"));
    const decode = (text: string): string => text.replace(/%[\dA-F]{2}/g, decodeURIComponent).replaceAll("%u", "%");
    return style(value, name, encode, "query").map((pair) => pair.split("=").map(decode) as Field);
  };
}
