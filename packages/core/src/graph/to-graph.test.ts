import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  combine,
  createBus,
  eventTopic,
  replayTopic,
  requestTopic,
  service,
  stateTopic,
  topology,
} from '../index';
import { checkGraph, toGraph } from './index';

const state = (name, options = {}) => stateTopic({ name, initial: 0, ...options });
const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name) => state(name));
const idle = () => undefined;
const sum = (x, y) => x + y;
const double = (x) => x * 2;
const copy = (id, from, to, options = {}) =>
  topology(id, options, ({ read, write }) => write(to, read(from)));
const edgesOf = (build) => toGraph([topology('t', build)]).topologies[0].edges;

describe('edges', () => {
  it('make an output depend only on the inputs that feed it', () => {
    const edges = edgesOf(({ read, write }) => {
      write(c, read(a).map(double));
      write(d, combine(read(a), read(b).map(double), sum));
    });
    expect(edges).toEqual([
      { from: 'a', to: 'c', via: ['double'] },
      { from: 'a', to: 'd', via: ['sum'] },
      { from: 'b', to: 'd', via: ['double', 'sum'] },
    ]);
  });

  it('mark the sampled side of withPreviousFrom, also further down', () => {
    const edges = edgesOf(({ read, write }) => write(c, read(a).withPreviousFrom(read(b), sum).map(double)));
    expect(edges.map(({ from, previous }) => [from, previous])).toEqual([
      ['a', undefined],
      ['b', true],
    ]);
  });

  it('do not mark a topic that is also read directly', () => {
    const edges = edgesOf(({ read, write }) => write(c, read(a).withPreviousFrom(read(a), sum)));
    expect(edges).toEqual([{ from: 'a', to: 'c', via: ['sum'] }]);
  });

  it('take no call stack for a long chain of stages', () => {
    const edges = edgesOf(({ read, write }) => {
      let stream = read(a);
      for (let count = 0; count < 20_000; count++) stream = stream.map(double);
      write(b, stream);
    });
    expect(edges).toEqual([{ from: 'a', to: 'b', via: ['double'] }]);
  });
});

describe('declarations', () => {
  it("give a service's topologies its scope, also when they are listed by themselves", () => {
    const inner = copy('inner', a, b);
    const outer = service('outer', { scope: 'module', topologies: [inner] }, idle);
    expect(toGraph([inner, outer]).topologies).toMatchObject([{ id: 'inner', scope: 'module' }]);
  });

  it('count as one when id and key are equal', () => {
    const make = (key) => copy('t', a, b, { key });
    expect(toGraph([make(1), make(1)]).topologies).toHaveLength(1);
    expect(toGraph([make(1), make('1')]).topologies).toHaveLength(2);
    expect(toGraph([make(undefined), make(undefined)]).topologies).toHaveLength(2);
  });

  it('pass sensitivity on through topologies, but not through services or `sensitive: false`', () => {
    const secret = state('secret', { sensitive: true });
    const open = state('open', { sensitive: false });
    const declarations = [
      copy('1', a, b),
      copy('2', secret, a),
      copy('3', b, open),
      copy('4', open, c),
      service('s', { reads: [secret], writes: [d] }, idle),
    ];
    const marks = Object.fromEntries(
      toGraph(declarations).topics.map(({ name, sensitive }) => [name, sensitive]),
    );
    expect(marks).toEqual({
      a: 'derived',
      b: 'derived',
      c: undefined,
      d: undefined,
      open: false,
      secret: true,
    });
  });

  it('leave out values, seeds and keys, and make no initial value', () => {
    const user = stateTopic({ name: 'user', initial: 'PRIVATE' });
    const lazy = stateTopic({ name: 'lazy', initial: () => expect.unreachable() });
    const keyed = topology('t', { key: 'PRIVATE' }, ({ read, write }) =>
      write(user, read(a).scan(sum, 'PRIVATE')),
    );
    const bus = createBus({ topologies: [keyed] }).start();
    const text = JSON.stringify(toGraph([bus, service('s', { key: 'PRIVATE', reads: [lazy] }, idle)]));
    expect(text).toContain('"lazy"');
    expect(text).not.toContain('PRIVATE');
  });

  it.each([undefined, 'cart', {}, [a], [null]])('must be such, not %j', (source) => {
    expect(() => toGraph(source)).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
  });
});

describe('a bus', () => {
  it('shows what is active now, with the claims of publishers', () => {
    const bus = createBus({ topologies: [copy('first', a, b)] }).start();
    const handle = bus.activate(copy('second', b, c, { scope: 'page' }));
    const publisher = bus.publisher('form', { writes: [a] });
    expect(toGraph(bus).topologies.map(({ id }) => id)).toEqual(['first', 'second']);
    expect(toGraph(bus).publishers).toEqual([{ source: 'form', scope: 'application', writes: ['a'] }]);
    handle.deactivate();
    publisher.dispose();
    expect(toGraph(bus)).toMatchObject({ topologies: [{ id: 'first' }], publishers: [] });
  });

  it('keeps a topic sensitive after the topology that made it so has gone', () => {
    const bus = createBus({ onDiagnostic: idle }).start();
    bus.activate(copy('t', state('secret', { sensitive: true }), a)).deactivate();
    expect(toGraph(bus).topics[0]).toEqual({ name: 'a', kind: 'state', sensitive: 'derived' });
  });
});

describe('version 1', () => {
  const added = eventTopic({ name: 'cart.item-added', description: 'A product was put in the cart.' });
  const cart = state('cart.state', { equals: false });
  const token = state('auth.token', { sensitive: true });
  const pay = eventTopic({ name: 'checkout.pay', ephemeral: true });
  const orders = replayTopic({ name: 'order.placed', bufferSize: 3 });
  const checkout = topology('checkout', ({ read, write }) =>
    write(orders, read(pay).withPreviousFrom(read(cart), read(token), sum)),
  );
  const bus = createBus();
  bus.publisher('auth.form', { writes: [token] });
  const source = [
    bus,
    topology('cart', ({ read, reduceInto }) => reduceInto(cart, read(added), sum)),
    service(
      'checkout.api',
      { scope: 'module', reads: [orders], writes: [pay], topologies: [checkout] },
      idle,
    ),
  ];
  const frozen = new URL('fixtures/frozen/graph-v1.json', import.meta.url);

  it('is written as it was frozen, whatever the order of the list', () => {
    const expected = JSON.stringify(JSON.parse(readFileSync(frozen, 'utf8')));
    expect(JSON.stringify(toGraph(source))).toBe(expected);
    expect(JSON.stringify(toGraph(source.toReversed()))).toBe(expected);
  });
});

describe('a request', () => {
  const signIn = requestTopic({ name: 'auth.sign-in' });
  const pin = eventTopic({ name: 'auth.pin', sensitive: true });
  const declarations = [
    service('auth', { reads: [signIn] }, () => {}),
    topology('pin', ({ read, write }) => write(signIn, read(pin))),
  ];

  it('has its answers in the graph, written by the service that reads it and as sensitive as it is', () => {
    const frozen = readFileSync(new URL('./fixtures/frozen/graph-v1-requests.json', import.meta.url), 'utf8');
    expect(toGraph(declarations)).toEqual(JSON.parse(frozen));
    expect(checkGraph(JSON.parse(frozen))).toEqual([]);
  });
});
