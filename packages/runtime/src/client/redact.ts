import type { Call } from "./operation.js";

/** Blanks out the call's credentials in text that quotes the server. */
export function redact({ secrets, requests }: Call, text: string): string {
  const hidden = [...secrets];
  // A credential may also come from the `headers` option, the base URL or a middleware, under any name.
  const suspect = (value: string, name: string): void => {
    if (/auth|key|token|secret|cookie/i.test(name) || (value.length > 11 && !/^accept|^content/.test(name))) {
      // The last word leaves out a scheme such as `Bearer`, and a cookie's name.
      hidden.push(...(value.match(/[^\s;=]+(?==*(;|$))/g) ?? []));
    }
  };
  for (const { headers, url } of requests) {
    headers.forEach(suspect);
    for (const [, name = "", value = ""] of url.matchAll(/[?&]([^&=]*)=([^&]*)/g)) suspect(value, name);
  }
  return hidden.reduce((rest, secret) => {
    const quoted = JSON.stringify(secret);
    // A very short secret would match inside ordinary words, so it counts only as a whole value.
    return rest.replaceAll(secret.length > 3 ? quoted.slice(1, -1) : quoted, "***");
  }, text);
}
