import { essence } from "../../client/media-types.js";

/** One grey pixel, in hexadecimal. */
const PNG =
  "89504e470d0a1a0a0000000d49484452000000010000000108000000003a7e9b550000000a49444154789c6338030000ce00cdd46690b00000000049454e44ae426082";

const PDF = `%PDF-1.4
1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj
2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj
3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 200]>>endobj
trailer<</Root 1 0 R>>
%%EOF
`;

/** An archive without entries. */
const ZIP = `504b0506${"00".repeat(18)}`;

function bytesOf(hex: string): ArrayBuffer {
  return new Uint8Array((hex.match(/../g) ?? []).map((pair) => Number.parseInt(pair, 16))).buffer;
}

function contentOf(type: string, text: string): string | ArrayBuffer {
  if (type === "image/svg+xml") return '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
  // Browsers go by an image's bytes, so a PNG shows under any image type.
  if (type.startsWith("image/")) return bytesOf(PNG);
  if (type === "application/pdf") return PDF;
  return type === "application/zip" ? bytesOf(ZIP) : /[/+]json$/.test(type) ? JSON.stringify(text) : text;
}

/** The type to send for a declared one, which may be a range. */
export function concreteType(declared: string, fallback: string): string {
  if (!essence(declared).includes("*")) return declared;
  if (declared.startsWith("image/")) return "image/png";
  if (declared.startsWith("text/")) return "text/plain";
  return /^(?:\*|application)\//.test(declared) ? fallback : declared.replace("*", "octet-stream");
}

/** A small file. One of a common type opens in a viewer, and any other holds `text`. */
export function makeFile(type: string, text: string): Blob {
  return new Blob([contentOf(essence(type), text)], { type });
}
