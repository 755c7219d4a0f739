#!/usr/bin/env node
require(require.resolve("@docgenrc/cdoc/package.json").replace(/package\.json$/, "dist/launch.cjs")).launch();
