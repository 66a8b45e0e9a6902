// @vitest-environment jsdom
import { createTestBus } from '@nidana/core/testing';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { currentRoute, memoryRouter, navigate, navigationService } from '../index';

function open(router) {
  const bus = createTestBus({ services: [navigationService({ router })] });
  onTestFinished(() => bus.shutdown());
  return {
    bus,
    route: () => bus.getCurrentValue(currentRoute).url,
    slide(steps) {
      for (let n = 1; n <= steps; n++) bus.publish(navigate, { type: 'replace', to: `?n=${n}` });
      return bus.flush();
    },
  };
}

const address = () => location.pathname + location.search;

/** Makes `pushState` throw, as it does past the limit in Safari and Firefox. */
const refusePushes = () =>
  vi.spyOn(history, 'pushState').mockImplementation(() => {
    throw new DOMException('Too many calls.', 'SecurityError');
  });

beforeEach(() => history.replaceState(null, '', '/list'));
afterEach(() => vi.restoreAllMocks());

it('shows every step of a slider, and makes fewer than 100 History calls in 10 s', async () => {
  const { bus } = open();
  const calls = vi.spyOn(history, 'replaceState');
  for (let n = 1; n <= 1000; n++) {
    bus.publish(navigate, { type: 'replace', to: `?n=${n}` });
    await bus.advanceTimeBy(10);
  }
  expect(calls.mock.calls.length).toBeLessThan(100);
  await bus.advanceTimeBy(200);
  expect([address(), bus.values(currentRoute).length]).toEqual(['/list?n=1000', 1 + 1000]);
});

it('writes the last step when it stops', async () => {
  const { bus, slide } = open();
  await slide(100);
  bus.shutdown();
  expect(address()).toBe('/list?n=100');
});

it('does not write a held step over a page that other code has gone to', async () => {
  const { bus, route, slide } = open();
  await slide(100);
  history.pushState(null, '', '/other');
  await bus.advanceTimeBy(1000);
  expect([address(), route()]).toEqual(['/other', '/other']);
});

it('holds nothing back from a memory router', async () => {
  const router = memoryRouter('/list');
  await open(router).slide(100);
  expect(router.url()).toBe('/list?n=100');
});

it('tries a move again that the browser threw at', async () => {
  const { bus, route } = open();
  const refusal = refusePushes();
  bus.publish(navigate, { type: 'goTo', to: '/item' });
  await bus.advanceTimeBy(30_000);
  expect([address(), route()]).toEqual(['/list', '/item']);
  refusal.mockRestore();
  await bus.advanceTimeBy(200);
  expect([address(), route(), bus.errors]).toEqual(['/item', '/item', []]);
});

it('reports a refusal that does not end, and returns to the address bar', async () => {
  const { bus, route } = open();
  refusePushes();
  bus.publish(navigate, { type: 'goTo', to: '/item' });
  await bus.advanceTimeBy(100_000);
  expect([route(), bus.errors]).toMatchObject([
    '/list',
    [{ message: expect.stringContaining('keeps refusing') }],
  ]);
});

/** A router that loads one URL at a time, and arrives when the test says so. */
function loadingRouter() {
  const memory = memoryRouter('/list');
  let loading;
  const start = (method) => (url) => {
    loading?.settle();
    return new Promise((settle) => (loading = { method, url, settle }));
  };
  return {
    url: memory.url,
    position: memory.position,
    go: memory.go,
    listen: memory.listen,
    push: start('push'),
    replace: start('replace'),
    destination: () => loading?.url,
    redirect: (url) => (loading.url = url),
    arrive() {
      const { method, url, settle } = loading;
      loading = undefined;
      memory[method](url);
      settle();
    },
  };
}

it('does not cancel a link with the last step when it stops', async () => {
  const router = loadingRouter();
  const { bus, slide } = open(router);
  await slide(100);
  router.push('/slow');
  bus.shutdown();
  expect(router.destination()).toBe('/slow');
});

it('does not take a redirect of its own step for a link', async () => {
  const router = loadingRouter();
  const { bus, slide } = open(router);
  await slide(100);
  router.redirect('/list?n=30&page=1');
  await bus.advanceTimeBy(1000);
  router.arrive();
  await bus.advanceTimeBy(1000);
  expect(router.destination()).toBe('/list?n=100');
});

it('lets a link to the URL in the address bar undo the steps that wait', async () => {
  const router = loadingRouter();
  const { bus, route, slide } = open(router);
  await slide(100);
  router.replace('/list');
  await bus.advanceTimeBy(1000);
  router.arrive();
  await bus.advanceTimeBy(1000);
  expect([route(), router.destination()]).toEqual(['/list', undefined]);
});

it('tells a link from its own step by every value of a repeated name', async () => {
  const router = loadingRouter();
  const { bus, route, slide } = open(router);
  await slide(100);
  router.push('/list?n=7&n=30');
  await bus.advanceTimeBy(5000);
  router.arrive();
  await bus.advanceTimeBy(5000);
  expect([route(), router.destination()]).toEqual(['/list?n=7&n=30', undefined]);
});

describe('a router without `destination`', () => {
  it('gets each step at once while the limit is far, so none cancels a later link', async () => {
    const router = loadingRouter();
    const { bus, route, slide } = open({ ...router, destination: undefined });
    await slide(130);
    expect(router.destination()).toBe('/list?n=130');
    router.push('/slow');
    await bus.advanceTimeBy(5000);
    router.arrive();
    expect(route()).toBe('/slow');
  });

  it('gets fewer than 200 calls in 10 s, and the last step', async () => {
    const { url, push, go, listen, ...memory } = memoryRouter('/list');
    const replace = vi.fn(memory.replace);
    const { bus } = open({ url, push, replace, go, listen });
    for (let n = 1; n <= 1000; n++) {
      bus.publish(navigate, { type: 'replace', to: `?n=${n}` });
      await bus.advanceTimeBy(10);
    }
    expect(replace.mock.calls.length).toBeLessThanOrEqual(180);
    await bus.advanceTimeBy(200);
    expect(url()).toBe('/list?n=1000');
  });
});

it('holds nothing back from any router where there is no History API', async () => {
  vi.spyOn(window, 'history', 'get').mockReturnValue(undefined);
  const router = loadingRouter();
  await open(router).slide(500);
  expect(router.destination()).toBe('/list?n=500');
});
