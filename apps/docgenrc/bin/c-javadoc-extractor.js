#!/usr/bin/env node
require(
  require.resolve("@docgenrc/c-javadoc-extractor/package.json").replace(/package\.json$/, "dist/launch.cjs"),
).launch();
