#!/usr/bin/env node
// Committed, because a package manager links a command only if its file exists at install time.
import { existsSync } from 'node:fs';

const main = new URL('../dist/main.js', import.meta.url);
if (existsSync(main)) {
  await import(main.href);
} else {
  console.error('nidana: @nidana/cli is not built yet. Run "pnpm run build" in its repository.');
  process.exitCode = 2;
}
