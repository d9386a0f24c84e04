// The parts of Vite's API that the plugin uses. The types are structural, so the package depends on no version of Vite.

export interface Logger {
  info(message: string, options?: { timestamp?: boolean }): void;
  warn(message: string, options?: { timestamp?: boolean }): void;
  error(message: string, options?: { timestamp?: boolean }): void;
}

export interface ResolvedConfig {
  readonly root: string;
  readonly command: string;
  readonly logger: Logger;
}

export type Payload =
  | { type: "error"; err: { message: string; stack: string; plugin: string; frame: string; id?: string } }
  | { type: "update"; updates: never[] }
  | { type: "full-reload" };

export interface DevServer {
  readonly config: ResolvedConfig;
  readonly watcher: { emit(event: "change", file: string): unknown };
  readonly ws: {
    readonly clients: { readonly size: number };
    send(payload: Payload): void;
    on(event: "connection", listener: () => void): void;
    close(): Promise<void>;
  };
}

export interface BuildContext {
  addWatchFile(file: string): void;
}

export interface Plugin {
  readonly name: string;
  configResolved(config: ResolvedConfig): void;
  configureServer(server: DevServer): Promise<void>;
  buildStart(this: BuildContext): Promise<void>;
  resolveId(source: string, importer: string | undefined): undefined;
}
