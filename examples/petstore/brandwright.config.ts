import { defineConfig } from "brandwright";

export default defineConfig({ spec: "openapi.yaml", output: "src/api", emit: ["query", "mocks"] });
