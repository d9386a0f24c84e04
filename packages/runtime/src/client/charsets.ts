// Text to bytes and back. React Native may have no TextDecoder, or one for UTF-8 alone, and Node 20's reads
// windows-1252 as Latin-1, so the common charsets do not depend on it.
import { refuse } from "./failures.js";
import { essence, parameterOf } from "./media-types.js";

/** What the bytes 0x80 to 0x9F stand for. The others are as in Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const UTF_8 = /^utf-?8$/;
const UTF_16 = /^utf-?16(le|be)?$/;
const ASCII = /^(us-)?ascii$/;
const LATIN_1 = /^(iso[-_]?8859-?1|latin-?1|l1)$/;
const WINDOWS = /^(windows-|(x-)?cp)1252$/;

function textOf(units: Uint8Array | Uint16Array): string {
  let text = "";
  // The text is built in chunks, because engines limit the number of arguments in a call.
  for (let start = 0; start < units.length; start += 8192) {
    text += String.fromCharCode(...Array.from(units.subarray(start, start + 8192)));
  }
  return text;
}

/** Nothing if the platform does not know the charset. */
function decodeNatively(bytes: Uint8Array, charset: string): string | undefined {
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    return undefined;
  }
}

export function decodeUtf8(bytes: Uint8Array): string {
  const character = (sequence: string): string => {
    try {
      return decodeURIComponent(sequence.replace(/./g, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
    } catch {
      return "\ufffd";
    }
  };
  const sequences = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
  const byHand = (): string => textOf(bytes).replace(sequences, character);
  return decodeNatively(bytes, "utf-8") ?? byHand().replace(/^\ufeff/, "");
}

/** Nothing if the bytes are not UTF-8. */
export function decodeStrictUtf8(bytes: Uint8Array): string | undefined {
  const text = decodeUtf8(bytes);
  // Invalid bytes were decoded as U+FFFD, but valid bytes can also encode that character.
  const faults = text.split("\ufffd").length;
  return faults === 1 || faults === textOf(bytes).split("\xef\xbf\xbd").length ? text : undefined;
}

/** The charset that a byte-order mark shows, or else the content type, or else an XML declaration. */
function charsetOf(bytes: Uint8Array, type: string): string | undefined {
  const start = textOf(bytes.subarray(0, 200));
  if (start.startsWith("\xef\xbb\xbf")) return "utf-8";
  if (start.startsWith("\xff\xfe")) return "utf-16le";
  if (start.startsWith("\xfe\xff")) return "utf-16be";
  const declaration = essence(type).endsWith("xml") ? /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/.exec(start) : null;
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  return parameterOf(type, "charset") ?? declaration?.[1]?.toLowerCase().replace(UTF_16, "utf-8");
}

/** `fallback` is for bytes that name no charset and are not UTF-8. Gives nothing if the platform cannot read them. */
export function decodeText(bytes: Uint8Array, type: string, fallback = "utf-8"): string | undefined {
  const named = charsetOf(bytes, type);
  const charset = named ?? fallback;
  if (UTF_8.test(charset)) return decodeUtf8(bytes);
  if (UTF_16.test(charset)) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const isLittle = !charset.endsWith("be");
    const units = new Uint16Array(bytes.length >> 1).map((_, index) => view.getUint16(index * 2, isLittle));
    return textOf(units).replace(/^\ufeff/, "");
  }
  const unnamed = named ? undefined : decodeStrictUtf8(bytes);
  if (unnamed !== undefined) return unnamed;
  // As in browsers, all three mean windows-1252.
  if ([WINDOWS, LATIN_1, ASCII].some((names) => names.test(charset))) {
    return textOf(bytes).replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  }
  return decodeNatively(bytes, charset) ?? decodeStrictUtf8(bytes);
}

export function encodeUtf8(text: string): Uint8Array {
  if (typeof TextEncoder === "function") return new TextEncoder().encode(text);
  const bytes = encodeURIComponent(text).match(/%..|./g) ?? [];
  return Uint8Array.from(bytes, (byte) => (byte[1] ? Number.parseInt(byte.slice(1), 16) : byte.charCodeAt(0)));
}

/** The characters of the bytes from 0x80 on, for a charset that has one byte for each. */
function upperHalf(charset: string): string | undefined {
  const bytes = new Uint8Array(128).map((_, index) => index + 0x80);
  if (ASCII.test(charset)) return "";
  if (LATIN_1.test(charset)) return textOf(bytes);
  const half = WINDOWS.test(charset) ? decodeText(bytes, `;charset=${charset}`) : decodeNatively(bytes, charset);
  return half?.length === 128 ? half : undefined;
}

/** Text in the charset that `type` names. Where that cannot be written, it is UTF-8, and the type then says so. */
export function encodeText(text: string, type: string): [content: string | Uint8Array, type: string] {
  const charset = parameterOf(type, "charset");
  if (!charset || UTF_8.test(charset)) return [text, type];
  if (UTF_16.test(charset)) {
    // Without a byte order in its name, the text has to begin with a mark.
    const marked = charset.endsWith("e") ? text : `\ufeff${text}`;
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let at = 0; at < marked.length; at++) view.setUint16(at * 2, marked.charCodeAt(at), !charset.endsWith("be"));
    return [new Uint8Array(view.buffer), type];
  }
  if (!/[\x80-\uffff]/.test(text) && !charset.startsWith("utf")) return [text, type];
  const half = upperHalf(charset);
  if (half === undefined) return [text, type.replace(/(;\s*charset=)[^;]*/i, "$1utf-8")];
  const bytes = new Uint8Array(text.length).map((_, at) => {
    const unit = text.charCodeAt(at);
    if (unit < 0x80) return unit;
    const index = unit === 0xfffd ? -1 : half.indexOf(text.charAt(at));
    return index < 0 ? refuse(`holds a character that ${charset} cannot`) : index + 0x80;
  });
  return [bytes, type];
}
