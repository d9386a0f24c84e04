import type { ParseWarning } from "../load-error.js";

const OPENING = /^(`{3,}|~{3,})[^\r\n`]*$/m;

/**
 * The text of the first Markdown code block, if there is one. What is around the block is blanked rather than cut,
 * so that lines and columns stay those of the file.
 */
export function extractCodeBlock(text: string): { readonly text: string; readonly warning: ParseWarning } | undefined {
  const opening = OPENING.exec(text);
  if (!opening) return undefined;
  const start = opening.index + opening[0].length;
  // A fence inside the spec belongs to a description, and so is indented.
  const length = text.slice(start).search(new RegExp(`^${opening[1]}+[ \\t]*$`, "m"));
  const warning: ParseWarning = {
    code: "markdown-fence",
    message: "The document is inside a Markdown code fence; only the first fenced block is read.",
    mend: "Remove the fence, and any text around it.",
    offset: opening.index,
  };
  const before = text.slice(0, start).replace(/[^\r\n]/g, " ");
  return { text: before + text.slice(start, length === -1 ? undefined : start + length), warning };
}
