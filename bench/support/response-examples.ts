import type { Document } from "./specs.js";

export interface ResponseExample {
  readonly method: string;
  /** The path template. */
  readonly url: string;
  readonly status: number;
  readonly mediaType: string;
  readonly value: unknown;
}

type Fields = Record<string, unknown>;

const METHODS = ["get", "put", "post", "delete", "patch"];
const JSON_TYPE = /[/+]json\b/;
/** A response with one of these statuses cannot carry a body. */
const BODILESS = [204, 205, 304];
/** Stands for `default`: a failure that no spec declares by its number. */
const UNDECLARED_STATUS = 599;

/** Every `example` and `examples` entry of the JSON responses of an OpenAPI 3 document, once for each operation. */
export function responseExamples(document: Document): ResponseExample[] {
  const resolve = (node: unknown): Fields => {
    const reference = (node as Fields | undefined)?.["$ref"];
    if (typeof reference !== "string") return (node ?? {}) as Fields;
    const keys = reference.split("/").slice(1).map(unescapeKey);
    return resolve(keys.reduce<unknown>((parent, key) => (parent as Fields)[key], document));
  };
  const entries = (node: unknown): [string, Fields][] =>
    Object.entries(resolve(node)).map(([key, value]) => [key, resolve(value)]);

  const examples: ResponseExample[] = [];
  for (const [url, item] of entries(document.paths)) {
    for (const method of METHODS) {
      for (const [code, response] of entries(resolve(item[method])["responses"])) {
        const status = code === "default" ? UNDECLARED_STATUS : Number(code.replace("XX", "99"));
        if (BODILESS.includes(status)) continue;
        for (const [mediaType, media] of entries(response["content"])) {
          if (!JSON_TYPE.test(mediaType)) continue;
          for (const value of [media["example"], ...entries(media["examples"]).map(([, named]) => named["value"])]) {
            if (value !== undefined) examples.push({ method: method.toUpperCase(), url, status, mediaType, value });
          }
        }
      }
    }
  }
  return examples;
}

function unescapeKey(key: string): string {
  return decodeURIComponent(key).replaceAll("~1", "/").replaceAll("~0", "~");
}
