#!/usr/bin/env node
require(require.resolve("@docgenrc/cli/package.json").replace(/package\.json$/, "dist/launch.cjs")).launch();
