import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "vitest";
import { afterFile } from "./cleanup.js";
import { run, succeeded } from "./process.js";
import type { Project } from "./project.js";

const BLOCK = /(?:as\s+`([^`]+)`:|(second terminal):)?\s*^```(\w+)\n([\s\S]*?)^```/gm;

/**
 * Does what a page tells its reader, in order. A block after "as `name`:" is saved, a `sh` block has to succeed, and
 * the commands of a `console` block have to print what it shows first. A command for a "second terminal" keeps running.
 */
export async function followPage(page: string, project: Project, env: NodeJS.ProcessEnv): Promise<void> {
  const options = { cwd: project.dir, env };
  for (const [, file, inBackground, language, text = ""] of page.matchAll(BLOCK)) {
    if (file) project.write({ [file]: text });
    else if (inBackground) {
      const child = spawn("sh", ["-c", `exec ${text}`], { cwd: project.dir, stdio: ["ignore", "pipe", "inherit"] });
      afterFile(() => void child.kill());
      await once(child.stdout, "data");
    } else if (language === "sh") await succeeded(run("sh", ["-ec", text], options));
    else {
      expect(language).toBe("console");
      for (const [, command = "", shown = ""] of text.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
        const { output } = await run("sh", ["-c", command], options);
        expect(shown ? output.slice(0, shown.length) : output, command).toBe(shown);
      }
    }
  }
}
