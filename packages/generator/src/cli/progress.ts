import { replaceControlCharacters } from "../diagnostics/frame.js";
import type { Stage } from "../pipeline/observer.js";
import { paint } from "./terminal.js";

/** Progress is shown only after this delay, because on a shorter run it would flicker. */
const SHOW_AFTER_MS = 300;
export const ERASE_LINE = "\r\u001b[2K";
const LABELS: Readonly<Record<Stage, string>> = {
  load: "reading the spec",
  validate: "validating",
  infer: "inferring brands",
  model: "building the model",
  emit: "printing the client",
  write: "comparing and writing files",
};

/** In milliseconds. The global `performance` takes a few of them to load. */
function now(): number {
  return process.uptime() * 1000;
}

export interface Progress {
  onStage(stage: Stage): void;
  /** Erases the line, and gives the milliseconds since the run began. */
  end(): number;
}

/** One line on a terminal. Stages block the event loop, so it is drawn between them; the timer covers a download. */
export function createProgress(name: string, quiet: boolean): Progress {
  const { stderr, env } = process;
  const wanted = !quiet && stderr.isTTY && env.TERM !== "dumb";
  let [start, drawn] = [0, false];
  let timer: NodeJS.Timeout | undefined;
  const draw = (stage: Stage): void => {
    // The line is cut to the terminal's width, because a wrapped line cannot be erased.
    const line = `${replaceControlCharacters(name)}: ${LABELS[stage]}…`.slice(1 - (stderr.columns || 80));
    stderr.write(ERASE_LINE + paint(stderr, "aside", line));
    drawn = true;
  };
  return {
    onStage(stage) {
      if (stage === "load") start = now();
      if (!wanted) return;
      clearTimeout(timer);
      const left = SHOW_AFTER_MS - (now() - start);
      if (left > 0) timer = setTimeout(draw, left, stage).unref();
      else draw(stage);
    },
    end() {
      clearTimeout(timer);
      if (drawn) stderr.write(ERASE_LINE);
      drawn = false;
      return now() - start;
    },
  };
}
