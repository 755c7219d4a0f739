import { defineConfig } from "tsup";
import { bundledLicences } from "../../scripts/build/bundled-licences.js";
import { onDemandFiles } from "../../scripts/build/on-demand-files.js";
import shared from "../../tsup.config.js";

export default defineConfig({
  ...shared,
  entry: {
    index: "src/index.ts",
    plugin: "src/subpaths/plugin.ts",
    prose: "src/subpaths/prose.ts",
    build: "src/subpaths/build.ts",
  },
  esbuildPlugins: [...onDemandFiles, bundledLicences],
});
