import { fileURLToPath } from 'node:url';
import { eventTopic, service, stateTopic, topology } from '@nidana/core';
import { toGraph } from '@nidana/core/graph';
import { afterAll, describe, expect, it } from 'vitest';
import { hostileGraph } from '../test/hostile-names';
import { createProject } from '../test/project';
import { run } from './run';

const cart = stateTopic({ name: 'cart.state', initial: 0 });
const added = eventTopic({ name: 'cart.größe' });
const uses = (name, reads, writes = []) => service(name, { reads, writes }, () => undefined);
const owner = topology('cart', ({ read, reduceInto }) => reduceInto(cart, read(added), Math.max));
const graph = toGraph([owner, uses('ads', [added])]);

const { path, read, write, remove } = createProject();
afterAll(remove);
const nidana = (subject, ...args) => run(args, async () => subject);
const check = (subject, file, ...options) => nidana(subject, 'check', '--baseline', file, ...options);
const save = (name, subject) => write(name, JSON.stringify(subject));
const baseline = async (subject) => (await nidana(subject, 'graph', '--features', '--format', 'json')).output;

describe('check', () => {
  it('passes with warnings and fails with errors', async () => {
    const file = save('plain.json', graph);
    expect(await check(toGraph([uses('ads', [added]), uses('cart', [cart])]), file)).toMatchObject({
      failed: false,
      output: expect.stringContaining('warning [unwritten-topic]'),
    });
    expect(await check(toGraph([owner, uses('cart.api', [], [cart])]), file)).toMatchObject({
      failed: true,
      output: expect.stringContaining('error [already-owned]'),
    });
  });

  it('tells a write from a read, and only warns of a dependency that has gone', async () => {
    const { output } = await check(
      toGraph([owner, uses('ads', [], [added])]),
      save('plain.json', graph),
      '--json',
    );
    expect(JSON.parse(output)).toEqual({
      ok: false,
      findings: [
        { code: 'new-dependency', severity: 'error', message: 'ads now writes cart.größe (service ads)' },
        { code: 'stale-dependency', severity: 'warning', message: 'ads no longer reads cart.größe' },
      ],
    });
  });

  it('says so when there is no baseline to check against', async () => {
    expect((await nidana(graph, 'check')).output).toContain('dependencies between features were not checked');
    await expect(check(graph, path('gone.json'))).rejects.toThrow('Write it with --update.');
  });

  it('keeps any name whole in the baseline, and on one line in a finding', async () => {
    await check(hostileGraph(), path('new/hostile.json'), '--update');
    expect((await check(hostileGraph(), path('new/hostile.json'))).output).not.toContain('-dependency');
    const { output } = await check(hostileGraph(), save('none.json', toGraph([])));
    expect(output).toContain('reads line\\nbreak (service');
  });
});

describe('a baseline', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  it.each([
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['UTF-16, as from PowerShell', (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['big-endian UTF-16', (text) => utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 and no mark', utf16],
    ['decomposed accents', (text) => text.normalize('NFD')],
  ])('reads the same with %s', async (_, encode) => {
    const { output } = await check(graph, write('encoded.json', encode(await baseline(graph))), '--json');
    expect(JSON.parse(output)).toEqual({ ok: true, findings: [] });
  });

  const head = '"format": "nidana-baseline", "version"';
  it.each([
    ['', 'is empty'],
    ['{', 'is not valid JSON'],
    ['null', 'is neither a baseline nor a graph'],
    [Buffer.from('{ "größe": 1 }', 'latin1'), 'Save it as UTF-8'],
    [`{ ${head}: 2 }`, 'Update @nidana/cli'],
    [`{ ${head}: 1 }`, '"features" must be an object'],
    [`{ ${head}: 1, "features": { "a": { "b": "read" } } }`, '"b" in "a" is "read"'],
    [JSON.stringify({ ...graph, services: [{}] }), 'is damaged at services.0.name'],
  ])('is refused when it holds %s', async (content, message) => {
    await expect(check(graph, write('bad.json', content))).rejects.toThrow(message);
  });

  it('can be written again after a merge conflict', async () => {
    const file = write('merged.json', `${await baseline(graph)}<<<<<<< HEAD\n`);
    await expect(check(graph, file)).rejects.toThrow('has a merge conflict');
    await check(graph, file, '--update');
    expect(read('merged.json')).toBe(await baseline(graph));
  });

  it.each(['{ "name": "shop" }', `{ ${head}: 2 }`])('is not written over %s', async (content) => {
    await expect(check(graph, write('other.json', content), '--update')).rejects.toThrow('other.json');
    expect(read('other.json')).toBe(content);
  });

  it('stays a whole graph if it was one', async () => {
    await check(graph, save('whole.json', toGraph([])), '--update');
    expect(JSON.parse(read('whole.json'))).toEqual(graph);
  });
});

describe('diff', () => {
  const diff = async (before, after) => (await nidana(undefined, 'diff', before, after)).output;

  it('describes a change for a pull request', async () => {
    const seen = eventTopic({ name: 'ads.seen', sensitive: true });
    const after = toGraph([owner, uses('ads', [cart], [seen])]);
    expect(await diff(save('a.json', graph), save('b.json', after))).toBe(
      [
        '## Data flow',
        '### Dependencies between features',
        '- `ads` now reads `cart.state` (`service ads`)\n- `ads` no longer reads `cart.größe` (`service ads`)',
        '### New findings',
        '- warning `unread-topic`: `No topology or service reads the event "ads.seen".`',
        '### Topics',
        '- Added `ads.seen` (event, sensitive)',
        '### Services',
        '- Changed `ads`\n  - now reads `cart.state`\n  - now writes `ads.seen`\n  - no longer reads `cart.größe`\n',
      ].join('\n\n'),
    );
  });

  it('compares baselines too, and says when nothing changed', async () => {
    const file = write('base.json', await baseline(graph));
    expect(await diff(save('a.json', toGraph([])), file)).toContain('- `ads` now reads `cart.größe`\n');
    expect(await diff(save('a.json', graph), path('a.json'))).toBe('## Data flow\n\nNo changes.\n');
  });

  it('shows that a topic has lost its reset, from a frozen graph', async () => {
    const frozen = new URL('../../core/src/graph/fixtures/frozen/graph-v1-reset-on.json', import.meta.url);
    const items = stateTopic({ name: 'cart.items', initial: [] });
    const markdown = await diff(fileURLToPath(frozen), save('b.json', toGraph([uses('cart', [], [items])])));
    expect(markdown).toContain('- `cart` no longer reads `auth.logged-out` (`resetOn of cart.items`)');
    expect(markdown).toContain('- Changed `cart.items`: state, reset by `auth.logged-out` → state\n');
  });

  it('keeps every name inside a code span', async () => {
    const markdown = await diff(save('a.json', toGraph([])), save('b.json', hostileGraph()));
    const outside = markdown.replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, '');
    expect(outside).toMatch(/^[\sa-z#(),:-]+$/i);
    expect(outside).not.toMatch(/bold|break|img/);
  });
});

it('takes the format from the name of the output file', async () => {
  await nidana(graph, 'graph', '--out', path('out/graph.dot'));
  expect(read('out/graph.dot')).toMatch(/^digraph/);
  expect((await nidana(graph, 'graph')).output).toMatch(/^flowchart/);
});

it.each([
  [[], 'Name a command'],
  [['constructor'], 'There is no command'],
  [['graph', '--format', 'png'], 'There is no format "png"'],
  [['graph', '--update'], "Unknown option '--update'"],
  [['check', '--baseline'], 'argument missing'],
  [['diff', 'a.json'], 'Name two files'],
  [['diff', 'gone.json', 'gone.json'], 'Cannot read gone.json: there is no such file.'],
])('refuses %j', async (args, message) => {
  await expect(nidana(graph, ...args)).rejects.toThrow(message);
});
