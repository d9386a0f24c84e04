import { isAscii, isUtf8 } from "node:buffer";
import { LoadError, type ParseWarning } from "../load-error.js";

/** What Windows-1252 has at 0x80 to 0x9F. Node 20's TextDecoder reads that range as Latin-1 controls. */
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
/** The shape of a UTF-8 sequence, or else any one byte outside ASCII. */
const SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

export interface Decoded {
  readonly text: string;
  /** Set when the encoding was a guess. */
  readonly warning?: ParseWarning;
}

/** Reads bytes as text, without the byte-order mark. */
export function decode(bytes: Buffer): Decoded {
  const order = utf16Order(bytes);
  const decoded = order === undefined ? decode8(bytes) : { text: new TextDecoder(order).decode(bytes) };
  if (decoded.text.slice(0, 512).includes("\0")) {
    const mend = "If it is an archive, unpack it. If it is the spec, save it as UTF-8.";
    throw new LoadError("not-text", "The document is binary data, not JSON or YAML text.", mend);
  }
  return decoded;
}

/**
 * Detects UTF-16 without a byte-order mark: the first character is ASCII, so the position of its zero byte gives the
 * byte order.
 */
export function utf16Order([first, second]: Buffer): "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return undefined;
}

function decode8(marked: Buffer): Decoded {
  let bytes = marked;
  // A file can have several byte-order marks, because some tools add one without checking for an existing one.
  while (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) bytes = bytes.subarray(3);
  if (isAscii(bytes)) return { text: bytes.toString("latin1") };
  if (isUtf8(bytes)) return { text: bytes.toString("utf8") };
  return decodeShiftJis(bytes) ?? decodeLegacy(bytes);
}

/** Bytes that are all valid Shift JIS and spell a run of kana are Japanese. No other code page is that easy to tell. */
function decodeShiftJis(bytes: Buffer): Decoded | undefined {
  let text: string;
  try {
    text = new TextDecoder("shift_jis", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
  if (!/[\u3041-\u30fc]{2}|[\u4e00-\u9fff][\u3041-\u30fc]/.test(text)) return undefined;
  const warning: ParseWarning = {
    code: "legacy-encoding",
    message: "The document is not UTF-8, and looks like Shift JIS, so it was read as that.",
    mend: "Save it as UTF-8.",
    offset: text.search(/[^\0-\x7f]/),
  };
  return { text, warning };
}

/** In Shift JIS, GBK and Big5 the second byte of a character can be a backslash, which then breaks a string. */
export function explainEncodingError(error: unknown, { text, warning }: Decoded): unknown {
  if (!warning || !(error instanceof LoadError) || typeof error.where !== "number") return error;
  const end = text.indexOf("\n", error.where);
  const line = text.slice(text.lastIndexOf("\n", error.where) + 1, end === -1 ? undefined : end);
  if (!/[^\0-\x7f][\\[\]{}]/.test(line)) return error;
  const message = `${error.message} The likely cause is its encoding, which is not UTF-8 but may be Shift JIS, GBK or Big5.`;
  return new LoadError(error.problem.code, message, "Save it as UTF-8.", error.where);
}

/** One pasted character can spoil a UTF-8 file, so what is valid UTF-8 is kept. Windows-1252 text almost never is. */
function decodeLegacy(bytes: Buffer): Decoded {
  let offset: number | undefined;
  let shrunk = 0;
  const text = bytes.toString("latin1").replace(SEQUENCE, (sequence, at: number) => {
    const raw = bytes.subarray(at, at + sequence.length);
    if (isUtf8(raw)) {
      const character = raw.toString("utf8");
      shrunk += sequence.length - character.length;
      return character;
    }
    offset ??= at - shrunk;
    return sequence.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  });
  const warning: ParseWarning = {
    code: "legacy-encoding",
    message: "The document has bytes that are not UTF-8, so they were read as Windows-1252.",
    mend: "Save it as UTF-8.",
    offset: offset ?? 0,
  };
  return { text, warning };
}
