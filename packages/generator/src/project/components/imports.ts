// Lets a module import a component, by a relative path or through `paths`.
import { ts } from "ts-morph";
import { frameworkOf, SCRIPT } from "./scripts.js";

type Resolver = NonNullable<ts.CompilerHost["resolveModuleNameLiterals"]>;

/** For `./Pet.vue` the compiler looks for `Pet.d.vue.ts`. Saying that this exists makes it find the component. */
const DECLARATION = /\.d\.(vue|svelte|astro)\.ts$/;

export function importResolver(host: ts.CompilerHost, options: ts.CompilerOptions): Resolver {
  const cache = ts.createModuleResolutionCache(host.getCurrentDirectory(), host.getCanonicalFileName, options);
  const componentAt = (path: string): string => path.replace(DECLARATION, ".$1");
  const withComponents: ts.ModuleResolutionHost = {
    ...host,
    fileExists: (path) => host.fileExists(componentAt(path)),
    realpath: (path) => host.realpath?.(componentAt(path)) ?? path,
  };
  return (literals, importer, reference, own, file) =>
    literals.map((literal) => {
      const name = literal.text;
      if (name.startsWith(SCRIPT)) return { resolvedModule: { resolvedFileName: importer + name, extension: ".ts" } };
      const mode = ts.getModeForUsageLocation(file, literal, reference?.commandLine.options ?? own);
      if (frameworkOf(name)) {
        const found = ts.resolveModuleName(name, importer, own, withComponents, undefined, reference, mode);
        const path = componentAt(found.resolvedModule?.resolvedFileName ?? "");
        // A package's components come with declarations of their own.
        if (frameworkOf(path) && !path.includes("/node_modules/")) {
          return { resolvedModule: { resolvedFileName: path, extension: ".ts" } };
        }
      }
      return ts.resolveModuleName(name, importer, own, host, cache, reference, mode);
    });
}
