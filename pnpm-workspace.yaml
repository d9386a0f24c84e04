packages:
  - packages/*
  - examples/*

# `npx pnpm@10 test` is then a whole set-up on a fresh clone.
verifyDepsBeforeRun: install

# Their binaries come as packages; their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - msw
  - "@scarf/scarf"
