import { replaceControlCharacters } from "../diagnostics/frame.js";
import { ERASE_LINE } from "./progress.js";
import { paint } from "./terminal.js";

export interface StatusLine {
  show(text: string): void;
  end(): void;
}

/** Progress on standard error: one line that is redrawn on a terminal, and a new line now and then in a log. */
export function createStatusLine(quiet: boolean): StatusLine {
  const { stderr, env } = process;
  const redraws = stderr.isTTY && env.TERM !== "dumb";
  const pause = redraws ? 100 : 2000;
  let [last, drawn] = [performance.now(), false];
  return {
    show(text) {
      if (quiet || performance.now() - last < pause) return;
      last = performance.now();
      // The line is cut to the terminal's width, because a wrapped line cannot be erased.
      const line = `${replaceControlCharacters(text)}…`;
      stderr.write(redraws ? ERASE_LINE + paint(stderr, "aside", line.slice(1 - (stderr.columns || 80))) : `${line}\n`);
      drawn = redraws;
    },
    end() {
      if (drawn) stderr.write(ERASE_LINE);
    },
  };
}
