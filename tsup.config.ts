import { defineConfig } from "tsup";
import { bundledLicences } from "./scripts/build/bundled-licences.js";

// Shared by every package; paths are relative to the package being built.
export default defineConfig({
  entry: ["src/index.ts"],
  format: "esm",
  target: "node20",
  removeNodeProtocol: false,
  clean: true,
  esbuildPlugins: [bundledLicences],
  esbuildOptions(options) {
    // Else esbuild turns such a pattern into a call, which it cannot drop when unused, and which slows every start.
    options.supported = { ...options.supported, "regexp-unicode-property-escapes": true };
  },
});
