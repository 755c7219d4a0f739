#!/usr/bin/env node
require(require.resolve("@docgenrc/h2md/package.json").replace(/package\.json$/, "dist/launch.cjs")).launch();
