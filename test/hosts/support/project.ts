import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { afterFile } from "../../support/cleanup.js";
import { createProject, type Files, type Project, repositoryPath, run, succeeded } from "../../support/index.js";
import { HOSTS } from "./hosts.js";
import { HOST_ENV } from "./install.js";

export const CONSTRUCTS: string = repositoryPath("test/hosts/specs/constructs.yaml");

export interface HostProject extends Project {
  /** Runs an installed command, or npm. Gives what it printed, and throws that if it fails. */
  sh(command: string, ...args: string[]): Promise<string>;
  /** Starts a command that runs until the test file ends. Gives the first group of `ready` once it prints a match. */
  start(command: string, args: readonly string[], ready: RegExp): Promise<string>;
  /** Copies a folder of `test/hosts` into the project. */
  copy(from: string, to: string): void;
}

/** A new project that has the host's packages, and its starter's files if it has a starter. */
export async function projectIn(
  host: keyof typeof HOSTS,
  files: Files = {},
  variables: NodeJS.ProcessEnv = {},
): Promise<HostProject> {
  const home = await HOSTS[host]();
  const project = createProject({}, home);
  const template = path.join(home, "template");
  if (fs.existsSync(template)) fs.cpSync(template, project.dir, { recursive: true });
  project.write(files);
  const PATH = [path.join(home, "node_modules/.bin"), process.env["PATH"]].join(path.delimiter);
  const options = { cwd: project.dir, env: { ...HOST_ENV, PATH, DENO_DIR: project.path(".deno"), ...variables } };
  return {
    ...project,
    sh: async (command, ...args) => (await succeeded(run(command, args, options))).output,
    copy: (from, to) => fs.cpSync(repositoryPath("test/hosts", from), project.path(to), { recursive: true }),
    start(command, args, ready) {
      const env = { ...process.env, ...options.env, NO_COLOR: "1" };
      const child = spawn(command, args, { cwd: project.dir, env, detached: true });
      afterFile(() => stop(child));
      return new Promise((resolve, reject) => {
        let output = "";
        const hear = (chunk: Buffer): void => {
          output += chunk;
          const match = ready.exec(output);
          if (match) resolve(match[1] ?? "");
        };
        child.stdout.on("data", hear);
        child.stderr.on("data", hear);
        child.on("error", reject).on("exit", (code) => reject(new Error(`${command} exited with ${code}:\n${output}`)));
      });
    },
  };
}

/** Ends the child's whole process group, since servers and browsers start processes of their own. */
async function stop(child: ChildProcess): Promise<void> {
  if (!child.pid || child.exitCode !== null || child.signalCode) return;
  const exited = once(child, "exit");
  process.kill(-child.pid, "SIGKILL");
  await exited;
}
