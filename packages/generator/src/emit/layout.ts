const LINE = 100;

export function fitsOnLine(parts: readonly string[], indent: string): boolean {
  const length = parts.reduce((sum, part) => sum + part.length + 3, indent.length);
  return (parts.length === 0 || length <= LINE) && !parts.some((part) => part.includes("\n"));
}

/** Items between brackets: on one line if they fit, else one to a line, so that a new item is a small diff. */
export function bracketed(open: "[" | "{", items: readonly string[], indent: string): string {
  const close = open === "[" ? "]" : "}";
  const gap = open === "[" ? "" : " ";
  if (items.length === 0) return open + close;
  if (fitsOnLine(items, `${indent}          `)) return open + gap + items.join(", ") + gap + close;
  return `${open}\n${indent}  ${items.join(`,\n${indent}  `)},\n${indent}${close}`;
}

/** Puts a type after `=` or `:`. A long union starts on a line of its own. */
export function after(lead: string, type: string): string {
  return type.startsWith("\n") ? lead + type : `${lead} ${type}`;
}
