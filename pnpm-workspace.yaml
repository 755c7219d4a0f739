packages:
  - packages/*
  - apps/*
  - examples/*
  - tests

catalog:
  github-slugger: ^2.0.0
  valibot: ^1.1.0

engineStrict: true
# Puts the workspace's packages and commands in the root node_modules.
publicHoistPattern:
  - "@docgenrc/*"
ignoredBuiltDependencies:
  - esbuild
overrides:
  # Later ones need Node 22.
  knip>strip-json-comments: 5.0.3
