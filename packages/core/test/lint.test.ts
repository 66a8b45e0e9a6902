import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const cwd = fileURLToPath(new URL('../../..', import.meta.url));
const eslint = new ESLint({ cwd });

async function complaints(file, code, rule) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/core/src/${file}` });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages.filter(({ ruleId }) => ruleId === rule).length;
}

test.each([
  "rt.activity = 'idle';",
  'host.rt.lastId++;',
  'rt.greetings!.push(x);',
  'rt.heap.length = 0;',
  'const { slots } = rt; slots.clear();',
  'const list = rt.queue; list[0] = x;',
  'function f({ heap }: Runtime) { heap.pop(); }',
  'Object.assign(rt, { cause: 1 });',
])('ESLint refuses %s outside the writer of that field', async (code) => {
  expect(await complaints('bus/launch.ts', code, 'local/one-writer')).toBe(1);
});

test.each([
  ['runtime/model/activity.ts', "rt.activity = 'idle';"],
  ['bus/launch.ts', 'for (let item = rt.firstDelivery; item; item = item.next) use(item);'],
  ['bus/launch.ts', 'const { slots, wave } = rt; node.wave = slots.get(wave) ?? rt.heap.length;'],
])('ESLint lets %s say %s', async (file, code) => {
  expect(await complaints(file, code, 'local/one-writer')).toBe(0);
});

test.each([
  ['runtime/wave/wave.ts', '../publishing/queue', 1],
  ['runtime/model/node.ts', '../delivery/faults', 1],
  ['runtime/rx/pipe.ts', '../create-runtime', 1],
  ['runtime/wiring/members.ts', '../../bus/host', 1],
  ['runtime/publishing/queue.ts', '../wave/wave', 0],
])('an import in %s of %s gets %i complaints', async (file, path, count) => {
  expect(await complaints(file, `import '${path}';`, 'no-restricted-imports')).toBe(count);
});
