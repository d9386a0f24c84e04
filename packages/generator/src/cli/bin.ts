// From Node 22 on, the compiled form of the command is kept in the temporary folder. It has to be on before the rest loads.
const { enableCompileCache } = process.getBuiltinModule("node:module") as { enableCompileCache?: () => unknown };
enableCompileCache?.();
await import("./main.js");

export {};
