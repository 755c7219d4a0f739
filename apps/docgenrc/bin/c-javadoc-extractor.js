#!/usr/bin/env node
import { main } from "@docgenrc/c-javadoc-extractor";

process.exitCode = await main(process.argv.slice(2));
