const QUOTED_TYPE = /(?<=\b[Tt]ypes? |' and )'(.*?)'(?=[ :]|\.(?: |$))/g;
const LONG = 80;

/**
 * Shortens a compiler message. The message runs from the outermost types down to the cause, so leading lines that only
 * spell out long types are dropped. For a `match`, the rest names the missing handler.
 */
export function shortenMessage(message: string): string {
  const lines = message.split("\n").map((line) => line.trim());
  const short = lines.map((line) =>
    line.replace(QUOTED_TYPE, (whole, type: string) => {
      if (type.length <= LONG) return whole;
      return type.startsWith("{") ? "'{ … }'" : `'${type.slice(0, LONG / 2).trimEnd()}…'`;
    }),
  );
  const first = short.findIndex((line, index) => line === lines[index] || line.includes(" is missing "));
  // If every line is long, the index is -1, which selects the last line.
  return short.slice(first).join("\n  ");
}
