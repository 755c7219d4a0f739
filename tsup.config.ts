import { defineConfig } from "tsup";

// Shared by every package; paths are relative to the package being built.
export default defineConfig({
  entry: ["src/index.ts"],
  format: "esm",
  target: "node20",
  removeNodeProtocol: false,
  clean: true,
});
