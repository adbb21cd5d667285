packages:
  - packages/*
  - apps/*
  - scripts
  - test

# `pnpm run` and `pnpm exec` install first, so a fresh clone needs no set-up step.
verifyDepsBeforeRun: install

# Root-level tests and scripts import the workspace's packages by name, and every folder uses the
# tools of scripts/package.json.
publicHoistPattern:
  - "@keyq/*"
  - "@arethetypeswrong/cli"
  - "@biomejs/biome"
  - "@changesets/cli"
  - "@types/node"
  - "esbuild"
  - "fast-check"
  - "publint"
  - "tsdown"
  - "turbo"
  - "vitest"

# A change to that list makes pnpm link node_modules anew. Without a terminal, it could not ask.
confirmModulesPurge: false

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild

# One version, so that the one hoisted is that of the oldest Node we support.
overrides:
  "@types/node": ^20.19.0
