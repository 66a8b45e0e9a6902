import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { appErrors, combine, createBus, eventTopic, merge, service, stateTopic, topology } from '../index';
import { checkGraph, toGraph } from './index';

const state = (name, options = {}) => stateTopic({ name, initial: 0, ...options });
const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name) => state(name));
const idle = () => undefined;
const first = (value) => value;
const copy = (id, from, to, scope = 'application') =>
  topology(id, { scope }, ({ read, write }) => write(to, read(from)));
const check = (...declarations) => checkGraph(JSON.parse(JSON.stringify(toGraph(declarations))));
const refusals = (...declarations) =>
  check(...declarations)
    .filter(({ code }) => !code.startsWith('un'))
    .map(({ severity, code }) => `${severity} ${code}`);

function refusalOfBus(declarations, bus = createBus({ onDiagnostic: idle, onError: idle }).start()) {
  try {
    for (const declaration of declarations) bus.activate(declaration);
    return undefined;
  } catch (error) {
    return error;
  }
}

describe('errors', () => {
  it.each([
    ['cycle', [copy('t', a, a)]],
    ['already-owned', [copy('t', a, c), copy('u', b, c)]],
    ['scope-mismatch', [copy('t', a, b, 'module'), copy('u', b, c)]],
    ['topic-conflict', [copy('t', a, b), copy('u', eventTopic({ name: 'a' }), c)]],
    ['topology-conflict', [copy('t', a, b), copy('t', a, b)]],
  ])("report %s in the bus's own words", (code, declarations) => {
    const { message } = refusalOfBus(declarations);
    const errors = check(...declarations).filter(({ severity }) => severity === 'error');
    expect(errors).toEqual([{ code, severity: 'error', message: message.replace(`[${code}] `, '') }]);
  });

  it('name the path and the topologies of each separate loop', () => {
    const loops = check(copy('t', a, b), copy('u', b, a), copy('v', c, d), copy('w', d, c));
    expect(loops.map(({ message }) => message.split('\n')[0])).toEqual([
      'The data flows in a loop: "a" → "b" → "a", through topology "t", topology "u".',
      'The data flows in a loop: "c" → "d" → "c", through topology "v", topology "w".',
    ]);
  });

  it('see no loop through a sampled previous value, a service or unrelated statements', () => {
    const sampler = topology('t', ({ read, write }) => write(b, read(c).withPreviousFrom(read(a), first)));
    expect(refusals(sampler, copy('u', b, a))).toEqual([]);
    expect(refusals(copy('t', a, b), service('s', { reads: [b], writes: [a] }, idle))).toEqual([]);
    const both = topology('t', ({ read, write }) => (write(b, read(a)), write(d, read(c))));
    expect(refusals(both, copy('u', b, c))).toEqual([]);
  });

  it('find a loop through 10,000 topologies', () => {
    const topics = Array.from({ length: 10_000 }, (_, index) => state(`t${index}`));
    const ring = topics.map((topic, index) => copy(`t${index}`, topic, topics[(index + 1) % topics.length]));
    expect(checkGraph(toGraph(ring)).map(({ code }) => code)).toEqual(['cycle']);
  });

  it("count a publisher's claim", () => {
    const bus = createBus();
    bus.publisher('form', { writes: [b] });
    expect(check(bus, copy('t', a, b))[0].message).toContain('"b" is written by publisher "form"');
  });
});

describe('pages, which take turns', () => {
  it('only get a warning for what takes two of them', () => {
    expect(refusals(copy('t', a, c, 'page'), copy('u', b, c, 'page'))).toEqual(['warning already-owned']);
    expect(refusals(copy('t', a, b, 'page'), copy('u', b, a, 'page'))).toEqual(['warning cycle']);
    expect(refusals(copy('t', a, b, 'page'), copy('t', c, d, 'page'))).toEqual(['warning topology-conflict']);
  });

  it('get an error for a conflict with a module, or within one service', () => {
    const page = (...topologies) => service('s', { scope: 'page', topologies }, idle);
    expect(refusals(copy('t', a, c, 'page'), copy('u', b, c, 'module'))).toEqual(['error already-owned']);
    expect(refusals(page(copy('t', a, c), copy('u', b, c)))).toEqual(['error already-owned']);
    expect(refusals(page(copy('t', a, b), copy('u', b, a)))).toEqual(['error cycle']);
    expect(refusals(page(copy('t', a, b), copy('t', c, d)))).toEqual(['error topology-conflict']);
  });
});

describe('warnings', () => {
  it('name an event that nothing reads and a state that nothing writes', () => {
    const reporter = service('s', { writes: [appErrors] }, idle);
    expect(check(copy('t', a, eventTopic({ name: 'e' })), reporter)).toEqual([
      {
        code: 'unwritten-topic',
        severity: 'warning',
        message: 'No topology or service writes the state "a".',
      },
      { code: 'unread-topic', severity: 'warning', message: 'No topology or service reads the event "e".' },
    ]);
  });

  it('spare what a service with topologies offers under its own name, and nothing else', () => {
    const [asked, saved, started, other] = [
      'books.asked',
      'books.saved',
      'books.started',
      'booksale.began',
    ].map((name) => eventTopic({ name }));
    const topologies = [copy('books.cache', asked, saved)];
    const books = service('books', { writes: [started, other], topologies }, idle);
    const unread = (...declarations) => check(...declarations).map(({ message }) => message.split('"')[1]);
    expect(unread(books)).toEqual([other.name]);
    expect(unread(books, copy('stranger', asked, saved))).toEqual([saved.name, other.name]);
    expect(unread(service('books', { writes: [started] }, idle))).toEqual([started.name]);
  });

  it('spare an event that pages publish and a state that pages read', () => {
    expect(check(copy('t', eventTopic({ name: 'e' }), a))).toEqual([]);
  });
});

it('refuses what is not a graph, or is of a later version', () => {
  expect(() => checkGraph([copy('t', a, b)])).toThrow('Pass what toGraph() returned.');
  expect(() => checkGraph({ ...toGraph([]), version: 2 })).toThrow('version 2');
});

describe('on random declarations', () => {
  const pool = [
    ...Array.from({ length: 8 }, (_, index) => state(`s${index}`)),
    ...Array.from({ length: 8 }, (_, index) => eventTopic({ name: `e${index}` })),
    eventTopic({ name: 'secret', sensitive: true }),
    eventTopic({ name: 'open', sensitive: false }),
    state('s0', { equals: false }),
  ];
  const topic = fc.nat().map((index) => pool[index % pool.length]);
  const joins = {
    one: (x) => x.map(first),
    merge: (x, y) => merge(x, y),
    combine: (x, y) => combine(x, y, first),
    latest: (x, y) => x.withLatestFrom(y, first),
    previous: (x, y) => x.withPreviousFrom(y.map(first), first),
  };
  const statement = fc.tuple(fc.constantFrom(...Object.keys(joins)), topic, topic, topic);
  const scope = fc.constantFrom('application', 'application', 'module', 'page');
  const few = (item) => fc.array(item, { maxLength: 2 });
  const anyTopology = fc
    .tuple(fc.integer({ min: 0, max: 30 }), scope, few(statement))
    .map(([id, scope, statements]) =>
      topology(`t${id}`, { scope }, ({ read, write }) => {
        for (const [join, x, y, to] of statements) write(to, joins[join](read(x), read(y)));
      }),
    );
  const anyService = fc
    .tuple(fc.integer({ min: 0, max: 30 }), scope, few(topic), few(topic), few(anyTopology))
    .map(([id, scope, reads, writes, topologies]) =>
      service(`s${id}`, { scope, reads, writes, topologies }, idle),
    );
  const app = fc.array(fc.oneof(anyTopology, anyService), { minLength: 1, maxLength: 4 });

  it('agrees with a real bus', () => {
    const outcomes = new Set();
    const agrees = fc.property(app, (declarations) => {
      const bus = createBus({ onDiagnostic: idle, onError: idle }).start();
      const refusal = refusalOfBus(declarations, bus);
      const found = refusals(...declarations);
      outcomes.add(refusal?.code);
      if (refusal) {
        expect(found.map((finding) => finding.split(' ')[1])).toContain(refusal.code);
        const pages = declarations.filter(({ scope }) => scope === 'page');
        if (pages.length < 2) expect(found).toContain(`error ${refusal.code}`);
      } else {
        expect(found).toEqual([]);
        const graph = toGraph(declarations);
        expect(toGraph(bus)).toEqual(graph);
        for (const { name, sensitive } of graph.topics) {
          const declared = declarations.flatMap((one) => [one, ...(one.topologies ?? [])]);
          const known = declared
            .flatMap(({ reads, writes }) => [...reads, ...writes])
            .find((one) => one.name === name);
          expect(bus.isSensitive(known)).toBe(Boolean(sensitive));
        }
      }
    });
    fc.assert(agrees, { seed: 5, numRuns: 1000 });
    expect(outcomes).toEqual(
      new Set([undefined, 'cycle', 'already-owned', 'scope-mismatch', 'topic-conflict', 'topology-conflict']),
    );
  });
});
