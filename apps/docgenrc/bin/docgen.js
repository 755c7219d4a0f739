#!/usr/bin/env node
import { main } from "@docgenrc/cli";

process.exitCode = await main(process.argv.slice(2));
