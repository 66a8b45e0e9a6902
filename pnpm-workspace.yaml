packages:
  - packages/*
  - apps/*
  - tests/*
  - tooling

onlyBuiltDependencies:
  - esbuild

# Angular's build tool brings these. They come with prebuilt binaries.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - lmdb
  - msgpackr-extract
