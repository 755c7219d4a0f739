import { defineConfig } from "tsup";
import shared from "../../tsup.config.js";
import { bundledLicences } from "./bundled-licences.js";
import { onDemandFiles } from "./on-demand-files.js";

// Makefiles start a drop-in once for each source, so it is built as one file, which loads soonest. The HTML
// flavour stays outside, as it loads its own libraries on demand.
export default defineConfig({
  ...shared,
  splitting: false,
  tsconfig: "../../tsconfig.json",
  noExternal: [/^@docgenrc\/(?!flavour-html)/],
  esbuildPlugins: [...onDemandFiles, bundledLicences],
});
