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
