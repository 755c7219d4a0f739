import { defineConfig } from "tsup";
import { bundledLicences } from "../../scripts/build/bundled-licences.js";
import shared from "../../tsup.config.js";
import { esbuildPlugin } from "./bundle-for-browser.js";

export default defineConfig({ ...shared, esbuildPlugins: [esbuildPlugin, bundledLicences] });
