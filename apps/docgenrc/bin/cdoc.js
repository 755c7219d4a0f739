#!/usr/bin/env node
import { main } from "@docgenrc/cdoc";

process.exitCode = await main(process.argv.slice(2));
