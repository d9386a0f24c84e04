import fs from "node:fs";
import path from "node:path";
import { sourceFiles } from "./generators.js";
import { esbuild } from "./peers.js";

/** Some peers leave out the extensions that Node needs. */
function withExtension(folder: string, specifier: string): string {
  if (specifier.endsWith(".js")) return specifier;
  return fs.existsSync(path.join(folder, `${specifier}.ts`)) ? `${specifier}.js` : `${specifier}/index.js`;
}

/** Strips the types from a project's client, file by file, and gives the path of its entry. */
export function transpile(project: string): string {
  const [from, to] = [path.join(project, "api"), path.join(project, "js")];
  for (const file of sourceFiles(from)) {
    const { code } = esbuild().transformSync(fs.readFileSync(file, "utf8"), { loader: "ts", target: "es2022" });
    const target = path.join(to, path.relative(from, file)).replace(/\.ts$/, ".js");
    const resolved = code.replace(/(?<=\bfrom ")\.[^"]*/g, (specifier) => withExtension(path.dirname(file), specifier));
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, resolved);
  }
  return path.join(to, "index.js");
}
