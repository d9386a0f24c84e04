import { dirname } from "node:path";
import { Project, ts } from "ts-morph";
import { importResolver } from "./components/imports.js";
import { pathOf } from "./components/scripts.js";
import { generatedPathOf, parseSource, writtenText } from "./sources.js";
import type { Config } from "./tsconfig.js";

/** Text that stands in for the disk's, by absolute path with `/` between its parts. */
export type Swap = ReadonlyMap<string, string>;

/** Where ts-morph pretends that its standard library is. */
const LIBRARY = "/node_modules/typescript/lib";

/** Builds programs of one project that differ only in their client. Whatever they share is parsed once. */
export class Compiler {
  readonly #config: Config;
  readonly #library = new Project().getModuleResolutionHost();
  readonly #parsed = new Map<string, ts.SourceFile>();

  constructor(config: Config) {
    this.#config = config;
  }

  /** The folders of the clients that the project includes or imports. They can be huge, so they are not parsed. */
  clientFolders(): string[] {
    const folders = new Set<string>();
    this.#program(new Map(), (fileName) => {
      const text = this.#read(fileName);
      const path = text === undefined ? undefined : generatedPathOf({ fileName, text });
      if (path === undefined) return text;
      folders.add(fileName.slice(0, -path.length - 1));
      return "";
    });
    return [...folders];
  }

  programWith(swap: Swap = new Map()): ts.Program {
    return this.#program(swap, (fileName) => swap.get(fileName) ?? this.#read(fileName));
  }

  #read(fileName: string): string | undefined {
    return fileName.startsWith(`${LIBRARY}/`) ? this.#library.readFile(fileName) : ts.sys.readFile(pathOf(fileName));
  }

  #program(swap: Swap, read: (fileName: string) => string | undefined): ts.Program {
    const { path, files, options, references } = this.#config;
    const folders = new Set([...swap.keys()].map((file) => dirname(file)));
    const host: ts.CompilerHost & { useSourceOfProjectReferenceRedirect(): boolean } = {
      ...ts.createCompilerHost(options),
      getCurrentDirectory: () => dirname(path),
      getDefaultLibLocation: () => LIBRARY,
      getDefaultLibFileName: () => `${LIBRARY}/${ts.getDefaultLibFileName(options)}`,
      fileExists: (file) => swap.has(file) || ts.sys.fileExists(file),
      directoryExists: (folder) => folders.has(folder) || ts.sys.directoryExists(folder),
      writeFile: () => {},
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      // Referenced projects are read from source, as in an editor, because their build output still describes the
      // client on disk.
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile: (fileName, version) => {
        const text = read(fileName);
        if (text === undefined) return undefined;
        const known = this.#parsed.get(fileName);
        const file = known && writtenText(known) === text ? known : parseSource(fileName, text, version);
        this.#parsed.set(fileName, file);
        return file;
      },
    };
    host.resolveModuleNameLiterals = importResolver(host, options);
    return ts.createProgram({
      rootNames: files,
      options: { ...options, noCheck: false, allowNonTsExtensions: true },
      projectReferences: references,
      host,
    });
  }
}
