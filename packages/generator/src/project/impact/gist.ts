const QUOTED_TYPE = /(?<=\b[Tt]ypes? |' and )'(.*?)'(?=[ :]|\.(?: |$))/g;
const LONG = 80;

/**
 * A message of the compiler's, without its walls of text. It goes from the outermost types to the fault, so lines
 * that open it by spelling out long types can go. For a `match`, what is left names the missing handler.
 */
export function gistOf(message: string): string {
  const lines = message.split("\n").map((line) => line.trim());
  const short = lines.map((line) =>
    line.replace(QUOTED_TYPE, (whole, type: string) => {
      if (type.length <= LONG) return whole;
      return type.startsWith("{") ? "'{ … }'" : `'${type.slice(0, LONG / 2).trimEnd()}…'`;
    }),
  );
  const first = short.findIndex((line, index) => line === lines[index] || line.includes(" is missing "));
  // When every line is long, -1 takes the last.
  return short.slice(first).join("\n  ");
}
