import { defineConfig } from "tsup";
import { bundledLicences } from "./scripts/build/bundled-licences.js";
import { buildLaunchScript } from "./scripts/build/launch-script.js";

// Shared by every package; paths are relative to the package being built.
export default defineConfig({
  entry: ["src/index.ts"],
  format: "esm",
  target: "node20",
  removeNodeProtocol: false,
  clean: true,
  esbuildPlugins: [bundledLicences],
  onSuccess: buildLaunchScript,
});
