import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { runOnReactNative } from "./support/native-modules.js";
import { EXPECTED, fileParts, scenarioIn, startBackend } from "./support/scenario.js";

const HERMES_FOLDERS: Record<string, string> = { linux: "linux64-bin", darwin: "osx-bin", win32: "win64-bin" };

test("React Native's own fetch, XMLHttpRequest, Blob and FormData, bundled by Metro", async () => {
  const { url } = await startBackend();
  const project = await scenarioIn("reactNative", {
    "package.json": { private: true, dependencies: { "react-native": "*" } },
    "photo.png": "A photo",
    "babel.config.js": 'module.exports = { presets: ["module:@react-native/babel-preset"] };',
    "metro.config.js": `
      const { getDefaultConfig, mergeConfig } = require("@react-native/metro-config");
      module.exports = mergeConfig(getDefaultConfig(__dirname), {
        watchFolders: [require("node:path").resolve(__dirname, "../node_modules")],
        resolver: { useWatchman: false },
        serializer: { getModulesRunBeforeMainModule: () => [] },
      });
    `,
  });
  const photo = { uri: pathToFileURL(project.path("photo.png")).href, name: "photo.png", type: "image/png" };
  project.write({
    "main.js": `
      require("react-native/Libraries/Core/setUpXHR");
      require("./steps").scenario("${url}", { uri: ${JSON.stringify(photo)} }).then((all) => report(JSON.stringify(all)));
    `,
  });
  await project.sh("metro", "build", "main.js", "--platform", "ios", "--out", "bundle.js", "--minify", "false");
  const hermesc = path.join(
    project.dir,
    "../node_modules/hermes-compiler/hermesc",
    HERMES_FOLDERS[process.platform] ?? "",
    "hermesc",
  );
  await project.sh(hermesc, "-w", "-emit-binary", "-out", "bundle.hbc", "bundle.js");

  expect(JSON.parse(await runOnReactNative(project.read("bundle.js")))).toEqual({
    ...EXPECTED,
    uri: fileParts("photo.png", "image/png", "A photo"),
    // A response arrives only when it is whole.
    endlessEvents: expect.stringMatching(/^timeout: /),
  });
});
