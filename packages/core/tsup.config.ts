import { defineConfig } from "tsup";
import { bundledLicences } from "../../scripts/build/bundled-licences.js";
import { ownMarkdownIt } from "../../scripts/build/own-markdown-it.js";
import shared from "../../tsup.config.js";

export default defineConfig({
  ...shared,
  entry: {
    index: "src/index.ts",
    plugin: "src/subpaths/plugin.ts",
    prose: "src/subpaths/prose.ts",
    build: "src/subpaths/build.ts",
  },
  esbuildPlugins: [ownMarkdownIt, bundledLicences],
});
