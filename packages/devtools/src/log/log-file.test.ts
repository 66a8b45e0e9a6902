import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readLog, writeLog } from './log-file';

const frozen = readFileSync(new URL('fixtures/frozen/log-v1.json', import.meta.url), 'utf8').replaceAll(
  '\r\n',
  '\n',
);

it('opens a log of version 1, with its faults and the value before each change', () => {
  const { log, faults } = readLog(frozen);
  expect(log.map(({ topic, before }) => [topic, before?.value])).toEqual([
    ['auth.password', undefined],
    ['cart.item-added', undefined],
    ['cart.state', { items: [] }],
    ['app.errors', undefined],
    ['cart.state', { items: [{ $type: 'bigint', value: '7' }] }],
  ]);
  expect(faults.map(({ id }) => id)).toEqual(['a-4']);
});

it('loses nothing of it: written again, it is the same text', () => {
  expect(writeLog(readLog(frozen)).join('')).toBe(frozen);
});

it.each([
  ['', 'not JSON'],
  ['[]', 'not a log'],
  [frozen.replace('"version": 1', '"version": 3'), 'Update @nidana/devtools'],
  [frozen.replace('"kind":"state"', '"kind":1'), 'message 3 is damaged'],
  [frozen.replace('"id":"a-2"', '"id":"a-1"'), 'message 2 is damaged'],
])('says what is wrong with another file (%#)', (text, message) => {
  expect(() => readLog(text)).toThrow(message);
});

it('has the state at each message of a log of version 1, for the topics in its messages', () => {
  const stateAfter = (id) => [...readLog(frozen).stateAfter(id)].map(([name, { value }]) => [name, value]);
  expect(stateAfter('a-1')).toEqual([['cart.state', { items: [] }]]);
  expect(stateAfter('a-4')).toEqual([['cart.state', { items: [{ $type: 'bigint', value: '7' }] }]]);
  expect(stateAfter('a-5')).toEqual([['cart.state', null]]);
  expect(readLog(frozen).stateAfter('a-6')).toBeUndefined();
});
