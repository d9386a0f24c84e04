import { spawn } from "node:child_process";

export interface Outcome {
  /** `null` when a signal ended the process. */
  code: number | null;
  stdout: string;
  stderr: string;
  /** Both streams, for a message. */
  output: string;
}

export interface RunOptions {
  cwd?: string;
  /** Standard input. */
  input?: string;
  /** Added to this process's environment; `undefined` removes a variable. */
  env?: NodeJS.ProcessEnv;
}

const TIME_LIMIT_MS = 600_000;

/** Runs a command to its end. A failure is an outcome like any other. */
export function run(command: string, args: readonly string[], options: RunOptions = {}): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, ...options.env };
    const child = spawn(command, args, { cwd: options.cwd, env, timeout: TIME_LIMIT_MS });
    let [stdout, stderr] = ["", ""];
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      stdout += text;
    });
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      stderr += text;
    });
    // A command may exit without reading its input.
    child.stdin.on("error", () => {}).end(options.input);
    child.on("error", reject).on("close", (code) => resolve({ code, stdout, stderr, output: stdout + stderr }));
  });
}

export function runNode(args: readonly string[], options?: RunOptions): Promise<Outcome> {
  return run(process.execPath, args, options);
}

/** For a step that a test only builds on: a failure is thrown with what the command printed. */
export async function succeeded(running: Promise<Outcome>): Promise<Outcome> {
  const outcome = await running;
  if (outcome.code !== 0) throw new Error(`The command exited with ${outcome.code}:\n${outcome.output}`);
  return outcome;
}
