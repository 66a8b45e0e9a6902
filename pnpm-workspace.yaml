packages:
  - packages/*
  - apps/*
  - tests/*
  - tooling

onlyBuiltDependencies:
  - esbuild
