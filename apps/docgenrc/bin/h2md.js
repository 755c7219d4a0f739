#!/usr/bin/env node
import { main } from "@docgenrc/h2md";

process.exitCode = await main(process.argv.slice(2));
