import { defineConfig } from "tsup";
import { bundledLicences } from "./scripts/bundled-licences.js";

// Shared by every package; paths are relative to the package being built.
export default defineConfig({
  entry: ["src/index.ts"],
  format: "esm",
  target: "node20",
  removeNodeProtocol: false,
  clean: true,
  esbuildPlugins: [bundledLicences],
});
