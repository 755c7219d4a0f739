#!/usr/bin/env node
require(require.resolve("@docgenrc/doxydown/package.json").replace(/package\.json$/, "dist/launch.cjs")).launch();
