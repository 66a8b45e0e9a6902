import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

function bundle(names, mode) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from '@nidana/core';`, resolveDir: import.meta.dirname },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

const BASICS = 'createBus, stateTopic, eventTopic, replayTopic, topology, combine';
const MARKS = {
  'a remedy': 'Break the loop',
  'a dev warning': 'deep-cascade',
  'the schema check': 'does not fit the schema',
  'deep freezing': 'isFrozen',
  'a time operator': '"debounce"',
  'a table': 'changesSince(',
  'an effect operator': '"switchMap"',
};
const found = (code) => Object.keys(MARKS).filter((name) => code.includes(MARKS[name]));

test('a production bundle holds no dev check, no remedy and no operator that it does not import', () => {
  expect(found(bundle(`${BASICS}, debounce, switchMap, tableTopic`, 'development'))).toEqual(
    Object.keys(MARKS),
  );
  expect(found(bundle(`${BASICS}, debounce`, 'production'))).toEqual(['a time operator']);
  expect(found(bundle(BASICS, 'production'))).toEqual([]);
});

test('a module that only declares topics pulls in neither the bus nor RxJS', () => {
  const code = bundle('stateTopic, eventTopic', 'production');
  expect(code).not.toMatch(/shut-down|unsubscribe/);
});
