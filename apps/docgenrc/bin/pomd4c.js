#!/usr/bin/env node
import { main } from "@docgenrc/pomd4c";

process.exitCode = await main(process.argv.slice(2));
