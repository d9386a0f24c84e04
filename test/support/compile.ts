import fs from "node:fs";
import path from "node:path";
import { repositoryPath } from "./paths.js";
import { runNode } from "./process.js";

const COMPILERS = { "5.4": "typescript-5.4", "5.9": "typescript", "7": "typescript-7" } as const;

const PLATFORMS = {
  dom: { lib: ["es2022", "dom", "dom.iterable", "dom.asynciterable"], types: [] },
  node: { lib: ["es2022"], types: ["node"], typeRoots: [repositoryPath("node_modules/@types")] },
} as const;

export interface CompileOptions {
  /** The default is 7. */
  typescript?: keyof typeof COMPILERS;
  /** Where `fetch` and its kin are declared: the DOM library (the default), or `@types/node` alone. */
  platform?: keyof typeof PLATFORMS;
  /** As in a tsconfig. The default is every file of the project. */
  include?: readonly string[];
  compilerOptions?: object;
}

/** The strictest settings that a user's project may have. */
export function strictestOptions({ typescript = "7", platform = "dom" }: CompileOptions = {}): object {
  return {
    target: "es2022",
    module: "nodenext",
    ...PLATFORMS[platform],
    strict: true,
    exactOptionalPropertyTypes: true,
    noFallthroughCasesInSwitch: true,
    noImplicitOverride: true,
    noImplicitReturns: true,
    noPropertyAccessFromIndexSignature: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    verbatimModuleSyntax: true,
    ...(typescript !== "5.4" && { erasableSyntaxOnly: true }),
    skipLibCheck: true,
  };
}

/** Type-checks a folder. Each diagnostic is one string that starts with its file, relative to the folder. */
export async function compile(dir: string, options: CompileOptions = {}): Promise<string[]> {
  const { typescript = "7", platform = "dom", include } = options;
  const config = `tsconfig.${typescript}-${platform}.json`;
  const compilerOptions = { ...strictestOptions(options), noEmit: true, ...options.compilerOptions };
  fs.writeFileSync(path.join(dir, config), JSON.stringify({ compilerOptions, include }));
  const tsc = repositoryPath("node_modules", COMPILERS[typescript], "bin/tsc");
  const { code, output } = await runNode([tsc, "-p", config, "--pretty", "false"], { cwd: dir });
  // The indented lines after a diagnostic explain it.
  return code === 0 ? [] : output.trim().split(/\r?\n(?=\S)/);
}
