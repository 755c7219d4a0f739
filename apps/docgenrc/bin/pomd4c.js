#!/usr/bin/env node
require(require.resolve("@docgenrc/pomd4c/package.json").replace(/package\.json$/, "dist/launch.cjs")).launch();
