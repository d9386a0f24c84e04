// The harness for end-to-end tests. Projects and servers are cleaned up when the test file ends.
//
//   const project = createProject({ "spec.json": documentOf({ schemas, paths }) });
//   await project.generate();                             // into api/; throws unless it exits 0
//   expect(await project.compile()).toEqual([]);          // or { typescript: "5.4", platform: "node" }
//   const api = await project.load<Api>();                // bundled and imported
//   const server = await startServer({ json: { id: 1 } }); // server.url, server.requests
export { type CompileOptions, compile } from "./compile.js";
export { type DocumentParts, documentOf } from "./document.js";
export { cliPath, repositoryPath } from "./paths.js";
export { type Outcome, run, runNode, succeeded } from "./process.js";
export { createProject, type Files, type Project } from "./project.js";
export { type RecordedRequest, type Reply, type Server, startServer } from "./server.js";
