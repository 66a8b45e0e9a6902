import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CORE, createApp } from '../../test/app';

const REACT = `import { usePublisher, useRequest, useTopic, useTopicEvent } from '@nidana/react';`;
const BANNER = `${REACT}\nimport { total } from '../cart/topics';\nexport const Banner = () => <p>{useTopic(total)}</p>;`;
const modules = (...paths) => ({
  'src/app.ts': ['./features/cart/topology', ...paths].map((path) => `export * from '${path}';`).join('\n'),
});
const config = (settings) => ({
  'nidana.config.json': JSON.stringify({ modules: ['src/app.ts'], ...settings }, null, 2),
});

it("fails on a screen that reads another feature's topic, with its file and line", async () => {
  const { nidana, write, read } = createApp({});
  expect((await nidana('check', '--update', '--strict')).stdout).toMatch(
    /^0 errors, 0 warnings.\nChecked 4 topics, 1 topology, 0 services and 1 screen./,
  );
  write('src/features/promo/banner.tsx', BANNER);
  write('src/pages/home.tsx', BANNER.replace('../cart', '../features/cart'));
  expect(await nidana('check')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(
      'error [new-dependency] app now reads cart.total (screen src/pages/home.tsx:3)\n' +
        'error [new-dependency] promo now reads cart.total (screen src/features/promo/banner.tsx:3)\n',
    ),
  });
  await nidana('check', '--update');
  expect(JSON.parse(read('nidana.graph.json')).features.promo).toEqual({ 'cart.total': 'reads' });
  expect((await nidana('check')).code).toBe(0);
});

it('counts a screen as the reader of an event, and warns of one that only screens publish', async () => {
  const { findings } = createApp({
    'src/topics.ts': `${CORE}export const heard = eventTopic({ name: 'a.heard' });\nexport const lost = eventTopic({ name: 'a.lost' });
      export const asked = requestTopic({ name: 'a.asked' });`,
    'src/a.ts': `${CORE} import { asked, heard } from './topics'; export const a = service('a', { reads: [asked], writes: [heard] }, () => {});`,
    'src/page.tsx': `${REACT} import { asked, heard, lost } from './topics';
      useTopicEvent(heard, f); usePublisher(lost); useRequest(asked); useTopicEvent(asked.done, f);`,
    ...modules('./a'),
  });
  expect(await findings()).toEqual([
    expect.stringMatching(/^warning unread-topic src\/topics.ts:3 .*"a.lost"/),
  ]);
});

describe('duplicate-topic', () => {
  it('names both places, and is an error under --strict', async () => {
    const { findings, nidana } = createApp({
      'src/a.tsx': `${CORE} export const saved = eventTopic<{ id: string }>({ name: 'profile.saved' });`,
      'src/b.tsx': `import { eventTopic as event } from '@nidana/core';\nconst FEATURE = 'profile';\nconst saved = event<string>({ name: \`\${FEATURE}.saved\` });`,
    });
    const message = 'duplicate-topic src/b.tsx:3 "profile.saved" is also declared at src/a.tsx:2.';
    expect(await findings()).toEqual([expect.stringContaining(`warning ${message}`)]);
    expect(await findings('--strict')).toEqual([expect.stringContaining(`error ${message}`)]);
    expect([(await nidana('check')).code, (await nidana('check', '--strict')).code]).toEqual([0, 1]);
  });

  it("sees through a helper and into a store, and takes a function's one declaration for one", async () => {
    const { findings } = createApp(
      {
        'src/a.tsx': `${CORE} const event = (name) => eventTopic({ name: 'a.' + name });
          export const one = event('one'), two = event('two');
          export const again = event('one');
          const fixed = () => eventTopic({ name: 'a.fixed' }); fixed(); fixed();
          const room = (id) => eventTopic({ name: 'room:' + id }), hall = (id) => eventTopic({ name: 'room:' + id });
          stateTopic({ name: 'todos.state', initial: 0 });`,
        'src/todos.ts': `import { defineStore } from '@nidana/store'; export const todos = defineStore('todos', { state: () => 0, mutations: { add() {} } });`,
        ...modules('./todos'),
      },
      { packages: ['@nidana/store'] },
    );
    expect(await findings()).toEqual([
      expect.stringContaining('src/a.tsx:4 "a.one" is also declared at src/a.tsx:3.'),
      expect.stringContaining(
        'src/a.tsx:7 "todos.state" is also declared by defineStore() at src/todos.ts:1.',
      ),
    ]);
  });
});

describe('unpublished-event', () => {
  it('stands where the event is read, and suggests the name that was meant', async () => {
    const { findings } = createApp({
      'src/ads.ts': `${CORE} const added = eventTopic({ name: 'cart.aded' });
        export const ads = service('ads', {
          reads: [added] }, () => {});`,
      'src/page.tsx': `${CORE}${REACT}\nuseTopicEvent(eventTopic({ name: 'page.shaken' }), f);`,
      ...modules('./ads'),
    });
    expect(await findings()).toEqual([
      'warning unpublished-event src/ads.ts:4 Nothing publishes the event "cart.aded", which service "ads" reads. Did you mean "cart.added"?',
      'warning unpublished-event src/page.tsx:3 Nothing publishes the event "page.shaken", which this screen reads.',
    ]);
  });

  it('spares what packages offer, and what a service outside the modules publishes', async () => {
    const { findings } = createApp(
      {
        'src/parts.ts': `import { defineResource } from '@nidana/resource'; import { notificationsService } from '@nidana/services';
          import { defineStore } from '@nidana/store';
          export const parts = [notificationsService(), defineResource('books', { client: { list: async () => ({ items: [] }) } }),
            defineStore('todos', { state: () => 0, mutations: { add() {} }, actions: { load() {} } })];`,
        'src/socket.ts': `${CORE} export const ping = eventTopic({ name: 'socket.ping' });
          export const socket = (url) => service('socket', { writes: [ping] }, () => {});`,
        'src/page.tsx': `${REACT} import { appErrors } from '@nidana/core'; import { online } from '@nidana/services'; import { ping } from './socket';
          useTopicEvent(ping, f); useTopicEvent(appErrors, f); useTopic(online);`,
        ...modules('./parts'),
      },
      { packages: ['@nidana/resource', '@nidana/services', '@nidana/store'] },
    );
    expect(await findings()).toEqual([
      expect.stringMatching(/^warning unchecked-declaration src.socket.ts:3 /),
    ]);
  });
});

it('warns of each use of a deprecated topic, but for those that keep it working or are excused', async () => {
  const { findings } = createApp({
    'src/old.ts': `${CORE} import { total } from './features/cart/topics';
      export const sum = stateTopic({ name: 'cart.sum', initial: 0, deprecated: 'Use cart.total.' });
      export const keeper = topology('cart.keeper', ({ read, write }) => write(sum, read(total)));
      export const ads = service('ads', { reads: [sum] }, () => {});`,
    'src/page.tsx': `${REACT} import { sum } from './old';
      useTopic(sum);
      // nidana-ignore deprecated-topic: until the redesign
      useTopic(sum);
      useTopic(sum); // nidana-ignore deprecated-topic
      useTopic(sum); // nidana-ignore unresolved-use`,
    ...modules('./old'),
  });
  expect(await findings('--strict')).toEqual([
    'error deprecated-topic src/old.ts:5 "cart.sum" is deprecated, and service "ads" reads it: Use cart.total.',
    ...[2, 6].map(
      (line) =>
        `error deprecated-topic src/page.tsx:${line} "cart.sum" is deprecated, and this screen reads it: Use cart.total.`,
    ),
  ]);
});

it("warns of each use of another feature's internal topic, and does not fail under --strict", async () => {
  const { findings, nidana, read } = createApp({
    'src/draft.ts': `${CORE} import { total } from './features/cart/topics';
      export const draft = stateTopic({ name: 'cart.draft', initial: 0, internal: true });
      export const keeper = topology('cart.keeper', ({ read, write }) => write(draft, read(total)));
      export const ads = service('ads', { reads: [draft] }, () => {});`,
    'src/features/cart/own.tsx': `${REACT} import { draft } from '../../draft'; useTopic(draft);`,
    'src/page.tsx': `${REACT} import { draft } from './draft';
      useTopic(draft);
      useTopic(draft); // nidana-ignore internal-topic`,
    ...modules('./draft'),
  });
  const warning = (place, use) =>
    `warning internal-topic ${place} "cart.draft" is internal to cart, but ${use}. Use a topic of cart that is not internal.`;
  expect(await findings('--strict')).toEqual([
    warning('src/draft.ts:5', 'ads reads it (service ads)'),
    warning('src/page.tsx:2', 'app reads it (screen src/page.tsx)'),
  ]);
  expect((await nidana('check', '--strict')).code).toBe(0);
  await nidana('catalog');
  expect(read('TOPICS.md')).toContain('- Kind: state, internal');
});

it("takes a screen's view for no use of the resource's internal cache", async () => {
  const { findings, nidana, read } = createApp(
    {
      'src/books.ts': `import { defineResource, rest } from '@nidana/resource';
      export const books = defineResource('books', { client: rest({ url: '/books' }) });
      export const first = books.item(1);`,
      'src/page.tsx': `import { useView } from '@nidana/react'; import { books } from './books';
      export const Page = ({ page }) => <p>{useView(books.list({ page })).status}</p>;`,
      ...modules('./books'),
    },
    { packages: ['@nidana/resource'] },
  );
  expect(await findings('--strict')).toEqual([]);
  await nidana('catalog');
  expect(read('TOPICS.md')).toContain('books.cache');
  expect(read('TOPICS.md')).not.toContain('internal');
});

it("warns of a screen that reads another feature's cache itself", async () => {
  const { findings } = createApp(
    {
      'src/books.ts': `import { defineResource, rest } from '@nidana/resource';
      export const books = defineResource('books', { client: rest({ url: '/books' }) });
      export const first = books.item(1);`,
      'src/page.tsx': `import { useTopic } from '@nidana/react'; import { books } from './books';
      export const Page = () => <p>{String(useTopic(books.cache))}</p>;`,
      ...modules('./books'),
    },
    { packages: ['@nidana/resource'] },
  );
  expect(await findings()).toEqual([
    expect.stringMatching(
      /^warning internal-topic src\/page.tsx:2 "books.cache" is internal to books, but app reads it/,
    ),
  ]);
});

it("annotates in GitHub Actions, with paths from the repository's root", async () => {
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: '' };
  const { nidana, path } = createApp(
    {
      'src/a,b.tsx': `${CORE}${REACT}\nuseTopic(stateTopic({ name: 'a.old', initial: 0, deprecated: '100%\\n::error::' }));`,
    },
    { env },
  );
  const root = realpathSync(path('.'));
  env.GITHUB_WORKSPACE = dirname(root);
  const { stdout } = await nidana('check', '--strict');
  const file = `${root.slice(dirname(root).length + 1)}/src/a%2Cb.tsx`;
  expect(stdout.split('\n').filter((line) => line.trim().startsWith('::'))).toEqual([
    `::error file=${file},line=3,title=nidana deprecated-topic::"a.old" is deprecated, and this screen reads it: 100%25%0A::error::`,
    `::warning file=${file},line=3,title=nidana unwritten-topic::No topology or service writes the state "a.old".`,
  ]);
  expect(JSON.parse((await nidana('check', '--json')).stdout).ok).toBe(true);
});

describe('the config', () => {
  it('warns of a pattern that matches nothing, and takes exceptions', async () => {
    const { findings } = createApp({
      ...config({
        screens: ['src/**/*.tsx', 'scr/**/*.vue', '!**/*.stories.tsx'],
        features: 'src\\featurez\\*',
      }),
      'src/a.stories.tsx': `${REACT} useTopic(args.topic);`,
      'src/a.test.tsx': `${REACT} useTopic(args.topic);`,
    });
    expect(await findings()).toEqual([
      'warning unmatched-pattern nidana.config.json:7 No source file matches "scr/**/*.vue" in "screens".',
      expect.stringContaining('No folder matches "src/featurez/*" in "features".'),
    ]);
  });

  it('gives way to arguments for its modules, and keeps its screens', async () => {
    const { nidana } = createApp({ 'other.ts': `${CORE} export default service('other', {}, () => {});` });
    expect((await nidana('check', 'other.ts')).stdout).toContain('0 topologies, 1 service and 1 screen.');
  });

  it.each([
    ['', 'nidana.config.json is empty.'],
    ['{ "modules": [], }', 'is not valid JSON'],
    ['[]', 'must hold an object'],
    ['{ "screen": [] }', 'has no setting "screen". Did you mean "screens"?'],
    ['{ "screens": [1] }', '"screens" in nidana.config.json must be a list of patterns'],
    ['\ufeff{ "$schema": "" }', 'They go into "modules" in nidana.config.json.'],
  ])('is refused when it holds %s', async (text, message) => {
    expect(await createApp({ 'nidana.config.json': text }).nidana('check')).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
