import { isAscii, isUtf8 } from "node:buffer";
import { type Flaw, Refusal } from "./flaw.js";

/** What Windows-1252 has at 0x80 to 0x9F. Node 20's TextDecoder reads that range as Latin-1 controls. */
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

export interface Decoded {
  readonly text: string;
  /** Set when the encoding was a guess. */
  readonly flaw?: Flaw;
}

/** Reads bytes as text, without the byte-order mark. */
export function decode(bytes: Buffer): Decoded {
  const order = utf16Order(bytes);
  const decoded = order === undefined ? decode8(bytes) : { text: new TextDecoder(order).decode(bytes) };
  if (decoded.text.slice(0, 512).includes("\0")) {
    const mend = "If it is an archive, unpack it. If it is the spec, save it as UTF-8.";
    throw new Refusal("not-text", "The document is binary data, not JSON or YAML text.", mend);
  }
  return decoded;
}

/** JSON and YAML begin with an ASCII character, so without a mark its zero byte tells the order. */
function utf16Order([first, second]: Buffer): "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return undefined;
}

function decode8(marked: Buffer): Decoded {
  let bytes = marked;
  // Tools that add a mark without looking for one leave several.
  while (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) bytes = bytes.subarray(3);
  if (isAscii(bytes)) return { text: bytes.toString("latin1") };
  if (isUtf8(bytes)) return { text: bytes.toString("utf8") };
  const text = bytes
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 128));
  const flaw: Flaw = {
    code: "legacy-encoding",
    message: "The document is not valid UTF-8, so it was read as Windows-1252.",
    mend: "Save it as UTF-8.",
    offset: bytes.findIndex((byte) => byte > 0x7f),
  };
  return { text, flaw };
}
