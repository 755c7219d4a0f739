import { defineConfig } from "tsup";
import shared from "../../tsup.config.js";
import { esbuildPlugin } from "./bundle-for-browser.js";

export default defineConfig({ ...shared, esbuildPlugins: [esbuildPlugin] });
