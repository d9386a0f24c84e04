// What a section is given and what it gives back, and how that reads as Markdown.

export interface Bench {
  /** A scratch folder, removed at the end. */
  readonly dir: string;
  /** From `--runs`. Without it, each section repeats as often as it can afford. */
  readonly runs: number | undefined;
}

export interface Verdict {
  readonly work: string;
  readonly measured: string;
  readonly target: string;
  readonly holds: boolean;
}

export interface Report {
  readonly title: string;
  readonly blocks: readonly string[];
  readonly verdicts: readonly Verdict[];
}

export type Section = (bench: Bench) => Report | Promise<Report>;

const THREE_DIGITS = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export function figure(value: number, unit = ""): string {
  return Number.isFinite(value) ? `${THREE_DIGITS.format(value)} ${unit}`.trim() : "failed";
}

export function table(head: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

const RELATIONS = {
  "at most": (value: number, limit: number): boolean => value <= limit,
  "at least": (value: number, limit: number): boolean => value >= limit,
  below: (value: number, limit: number): boolean => value < limit,
};

export function judge(
  work: string,
  value: number,
  relation: keyof typeof RELATIONS,
  limit: number,
  unit = "",
): Verdict {
  const holds = Number.isFinite(value) && value > 0 && RELATIONS[relation](value, limit);
  return { work, measured: figure(value, unit), target: `${relation} ${figure(limit, unit)}`, holds };
}

export function targetsTable(verdicts: readonly Verdict[]): string {
  return table(
    ["Work", "Measured", "Target", "Holds"],
    verdicts.map(({ work, measured, target, holds }) => [work, measured, target, holds ? "yes" : "**no**"]),
  );
}
