packages:
  - packages/*
  - apps/*
  - test

# `pnpm run` and `pnpm exec` install first, so a fresh clone needs no set-up step.
verifyDepsBeforeRun: install

# Root-level tests and scripts import the workspace's packages by name.
publicHoistPattern:
  - "@keyq/*"

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild
