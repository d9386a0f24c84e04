import { basename, dirname, join, resolve } from "node:path";
import { shownPath } from "../config/paths.js";
import { literal } from "../emit/encoders.js";
import { importExtensionFor } from "../host/import-extension.js";
import { configsOf, configTextOf } from "../host/tools.js";
import { type GenerateOptions, headersOf } from "../options/index.js";
import { isInstalledIn } from "./config-file.js";
import { firstCall } from "./first-call.js";
import { ignoreSteps } from "./ignore-steps.js";
import type { Setup, Step } from "./setup.js";

/** The setup steps that remain, judging by the project's files. */
export async function stepsFor(setup: Setup): Promise<Step[]> {
  const generate = { title: "Generate the client", lines: [`${setup.manager.exec} brandwright generate`] };
  return [
    ...installSteps(setup),
    ...scriptSteps(setup),
    ...ignoreSteps(setup),
    ...pluginSteps(setup),
    generate,
    ...(await callSteps(setup)),
  ];
}

/** A config is committed, so `init` writes no header into it, and points out a URL that looks secret. */
export function secretSteps(config: string, options: GenerateOptions): Step[] {
  const headers = Object.keys(headersOf(options)).map((name) => {
    return `${literal(name)}: process.env.SPEC_${name.toUpperCase().replace(/\W/g, "_")} ?? ""`;
  });
  const steps: Step[] = [];
  if (headers.length > 0) {
    const title = `Headers may be secret, so they were not saved. Set them in the environment, and add to ${config}`;
    steps.push({ title, lines: [`header: { ${headers.join(", ")} },`] });
  }
  if (/^https?:\/\/(?:[^/]*@|.*[?&][^=&]*(?:key|token|secret|sig|auth|pass)[^=&]*=)/i.test(options.spec)) {
    const title = `The spec's URL seems to hold a credential. Before you commit ${config}, change it to`;
    steps.push({ title, lines: ['spec: process.env.SPEC_URL ?? "",'] });
  }
  return steps;
}

function installSteps({ project, tools, manager, options }: Setup): Step[] {
  const steps: Step[] = [];
  if (!isInstalledIn(project)) {
    const lines = [`${manager.add} git+file:///path/to/brandwright`];
    steps.push({ title: "Install Brandwright from your clone, so that scripts and CI find it", lines });
  }
  if (options.language !== "js" && !tools.has("TypeScript") && !tools.has("Deno")) {
    const compilesItself =
      manager.name === "bun" || (["Vite", "Next.js", "Metro"] as const).some((it) => tools.has(it));
    const title = `The client is TypeScript. Install the compiler${compilesItself ? "" : ", and tsx to run it in Node"}`;
    steps.push({ title, lines: [`${manager.add} typescript${compilesItself ? "" : " tsx"}`] });
  }
  return steps;
}

function scriptSteps({ cwd, project: { home }, config }: Setup): Step[] {
  const { scripts } = home;
  if (!home.isPackage || [...scripts.values()].some((script) => /\bbrandwright generate\b/.test(script))) return [];
  const name = ["api", "generate:api"].find((it) => !scripts.has(it)) ?? "brandwright";
  const flag = home.path === cwd ? "" : ` --config ${shownPath(home.path, join(cwd, config))}`;
  const title = `Add to "scripts" in ${shownPath(cwd, join(home.path, "package.json"))}`;
  return [{ title, lines: [`"${name}": ${literal(`brandwright generate${flag}`)}`] }];
}

/** Without options the plugin reads the config in Vite's root, so `generate --check` sees the same ones. */
function pluginSteps({ cwd, tools }: Setup): Step[] {
  const folder = tools.get("Vite");
  if (folder?.path !== cwd || configTextOf(folder, "Vite").includes("brandwright/vite")) return [];
  const title = `Add the plugin to ${configsOf(folder, "Vite")[0]}, to generate whenever the spec changes`;
  return [{ title, lines: ['import brandwright from "brandwright/vite";', "plugins: [brandwright()],"] }];
}

async function callSteps({ cwd, project, tools, options, model }: Setup): Promise<Step[]> {
  const output = resolve(cwd, options.output);
  const { language, importExtension = "auto" } = options;
  const extension = importExtension === "auto" ? await importExtensionFor(output, language) : importExtension;
  const lines = firstCall(model, {
    specifier: `./${basename(output)}${extension === "none" ? "" : `/index.${extension}`}`,
    isNext: tools.has("Next.js"),
    isPage: tools.has("Vite"),
    hasTopLevelAwait: project.home.manifest.type === "module" || tools.has("Deno") || tools.has("Vite"),
  });
  const title = `Make a first call, from a file in ${shownPath(cwd, dirname(output))}/ and with your own values`;
  return lines.length > 0 ? [{ title, lines }] : [];
}
