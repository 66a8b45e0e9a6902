import { describe, expect, it } from 'vitest';
import { appErrors, eventTopic, service, stateTopic, topology } from '../index';
import { diffGraphs, featureOf, toFeatureGraph, toGraph } from './index';

const cart = stateTopic({ name: 'cart.state', initial: 0 });
const added = eventTopic({ name: 'cart.item-added' });
const uses = (name, reads, writes = []) => service(name, { reads, writes }, () => undefined);
const owner = (reduce) => topology('cart', ({ read, reduceInto }) => reduceInto(cart, read(added), reduce));
const none = { added: [], removed: [], changed: [] };

describe('features', () => {
  it.each([
    ['cart', 'cart'],
    ['cart.a.b', 'cart'],
    ['.hidden', '.hidden'],
    ['chat.room:42', 'chat'],
    ['cart:state', 'cart:state'],
    ['persist:cart.state', 'cart'],
    ['outbox:analytics', 'analytics'],
  ])('%s belongs to %s', (name, feature) => {
    expect(featureOf(name)).toBe(feature);
  });

  it('depend on the topics of others that they read or write, except appErrors', () => {
    const graph = toGraph([
      owner(Math.max),
      uses('ads.b', [cart, appErrors]),
      uses('ads.a', [cart], [added]),
    ]);
    expect(toFeatureGraph(graph)).toEqual({
      features: ['ads', 'cart'],
      dependencies: [
        { feature: 'ads', access: 'writes', topic: 'cart.item-added', by: ['service ads.a'] },
        { feature: 'ads', access: 'reads', topic: 'cart.state', by: ['service ads.a', 'service ads.b'] },
      ],
    });
  });
});

describe('diffGraphs', () => {
  it('sees no change in a renamed function', () => {
    expect(diffGraphs(toGraph([owner(Math.max)]), toGraph([owner(Math.min)]))).toEqual({
      topics: none,
      topologies: none,
      services: none,
      publishers: none,
      dependencies: { added: [], removed: [] },
    });
  });

  it('lists what was added, removed and changed', () => {
    const before = toGraph([owner(Math.max), uses('ads', [added])]);
    const after = toGraph([uses('ads', [cart]), uses('cart.api', [])]);
    expect(diffGraphs(before, after)).toMatchObject({
      topics: { ...none, removed: [{ name: 'cart.item-added' }] },
      topologies: { ...none, removed: [{ id: 'cart' }] },
      services: {
        added: [{ name: 'cart.api' }],
        changed: [{ before: { reads: ['cart.item-added'] }, after: { reads: ['cart.state'] } }],
      },
      dependencies: { added: [{ topic: 'cart.state' }], removed: [{ topic: 'cart.item-added' }] },
    });
  });

  it('sees no new dependency when another part of the same feature takes it over', () => {
    const { dependencies } = diffGraphs(toGraph([uses('ads.a', [cart])]), toGraph([uses('ads.b', [cart])]));
    expect(dependencies).toEqual({ added: [], removed: [] });
  });
});
