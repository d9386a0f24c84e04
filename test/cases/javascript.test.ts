// The same cases under `--language js`.
import fs from "node:fs";
import { describe } from "vitest";
import { readCases } from "../support/cases/format.js";
import { testCases } from "../support/cases/suite.js";
import { repositoryPath } from "../support/index.js";

const files = fs.readdirSync(repositoryPath("test/cases")).filter((name) => name.endsWith(".yaml"));

for (const name of files) describe(name, () => testCases(readCases(repositoryPath("test/cases", name)), "js"));
