#!/usr/bin/env node
import module from "node:module";

module.enableCompileCache?.();
const { main } = await import("@docgenrc/cli");
process.exitCode = await main(process.argv.slice(2));
