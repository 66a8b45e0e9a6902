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
  # TanStack's Vue Query brings this. Its script only switches to Vue 2.
  - vue-demi
