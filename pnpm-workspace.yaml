packages:
  - packages/*
  - apps/games/*
  - apps/studio
  - apps/site
  - examples
  - bench
  - tools/*

ignoredBuiltDependencies:
  - esbuild
updateNotifier: false

# Gives the root its `tickwork` command. A `workspace:` dependency would too, but npm refuses
# one, and npm installs the root when it installs this repository from git.
publicHoistPattern:
  - "@tickwork/cli"
