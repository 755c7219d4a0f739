#!/usr/bin/env node
import module from "node:module";

module.enableCompileCache?.();
const { main } = await import("@docgenrc/pomd4c");
process.exitCode = await main(process.argv.slice(2));
