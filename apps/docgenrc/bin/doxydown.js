#!/usr/bin/env node
import { main } from "@docgenrc/doxydown";

process.exitCode = await main(process.argv.slice(2));
