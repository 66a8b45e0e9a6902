import { appErrors } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { foreignTargets, guard, session, sessionChanged, sessionOwner } from '../../test/session-guard';
import { currentRoute, memoryRouter, modals, navigate, navigationService, routeHistory } from '../index';

function open(url, options = {}) {
  const router = memoryRouter(url);
  const bus = createTestBus({
    topologies: [sessionOwner],
    services: [navigationService({ router, ...options })],
    onDiagnostic: ({ message }) => expect.unreachable(message),
  });
  const settled = (topic) => async (value) => {
    bus.publish(topic, value);
    await bus.flush();
  };
  return {
    bus,
    router,
    ask: settled(navigate),
    goTo: (to) => settled(navigate)({ type: 'goTo', to }),
    become: settled(sessionChanged),
    url: () => bus.getCurrentValue(currentRoute)?.url ?? null,
    trail: () => bus.getCurrentValue(routeHistory).map(({ url }) => url),
    shown: () => bus.values(currentRoute).map((route) => route?.url ?? null),
  };
}

describe('navigation', () => {
  it('knows the route as soon as the bus has started', () => {
    expect(open('/a b?q=%3Cx%3E&n=1&n=2#top').bus.getCurrentValue(currentRoute)).toEqual({
      url: '/a%20b?q=%3Cx%3E&n=1&n=2#top',
      path: '/a%20b',
      query: { q: '<x>', n: '2' },
      hash: '#top',
    });
  });

  it('pushes, replaces and goes back', async () => {
    const { ask, goTo, trail, url } = open('/');
    await goTo('/a');
    await goTo('/b');
    await ask({ type: 'replace', to: '/c' });
    expect(trail()).toEqual(['/', '/a', '/c']);
    await ask({ type: 'back' });
    expect([url(), trail()]).toEqual(['/a', ['/', '/a']]);
  });

  it('resolves relative targets, and adds no entry for the current URL', async () => {
    const { goTo, trail } = open('/orders/1');
    for (const to of ['2', '?tab=x', '#end', '#end']) await goTo(to);
    expect(trail()).toEqual(['/orders/1', '/orders/2', '/orders/2?tab=x', '/orders/2?tab=x#end']);
  });

  it('goes back to the latest visit of a page, or replaces if there was none', async () => {
    const { ask, goTo, trail } = open('/list?page=1');
    for (const to of ['/list?page=2', '/item', '/edit']) await goTo(to);
    await ask({ type: 'backTo', to: '/list' });
    await ask({ type: 'backTo', to: '/list' });
    expect(trail()).toEqual(['/list?page=1', '/list?page=2']);
    await ask({ type: 'backTo', to: '/home' });
    expect(trail()).toEqual(['/list?page=1', '/home']);
  });

  it('keeps the last 50 entries', async () => {
    const { bus, trail } = open('/0');
    for (let page = 1; page <= 80; page++) bus.publish(navigate, { type: 'goTo', to: `/${page}` });
    await bus.flush();
    expect([trail().length, trail()[0]]).toEqual([50, '/31']);
  });

  it('keeps the flow of the intent', async () => {
    const { bus, goTo } = open('/');
    await goTo('/a');
    expect(bus.envelopes(currentRoute).at(-1).correlationId).toBe(bus.envelopes(navigate)[0].correlationId);
  });

  it('traces a slow router’s move to its intent, and a later link to nothing', async () => {
    const { bus, goTo, router } = open('/');
    const { push } = router;
    router.push = async (url) => push(await url);
    await goTo('/a');
    push('/b');
    const [slow, link] = bus.envelopes(currentRoute).slice(-2);
    const { correlationId } = bus.envelopes(navigate)[0];
    expect([slow.correlationId === correlationId, link.correlationId === correlationId]).toEqual([
      true,
      false,
    ]);
  });

  it('does not announce a route again when the router escapes its query differently', () => {
    const { router, shown } = open('/a?to=%2Fb');
    router.replace('/a?to=/b');
    router.replace('/a?to=/c');
    expect(shown()).toEqual(['/a?to=%2Fb', '/a?to=/c']);
  });

  it.each(foreignTargets('elsewhere.invalid'))('refuses %j', async (to) => {
    const { ask, bus, router } = open('/');
    for (const type of ['goTo', 'replace', 'backTo']) await ask({ type, to });
    expect(router.url()).toBe('/');
    expect(bus.errors.map(({ kind }) => kind)).toEqual(['validation', 'validation', 'validation']);
  });

  it('hands the router nothing that a browser would take for another site', () => {
    const pieces = [
      '/',
      '\\',
      '.',
      '..',
      '\t',
      ' ',
      ':',
      '@',
      '?',
      '#',
      '%2f',
      '%2e',
      'a',
      'http:',
      'javascript:',
    ];
    const { bus, router } = open('/a/b');
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 8 }), (parts) => {
        bus.publish(navigate, { type: 'replace', to: parts.join('') });
        expect(new URL(router.url(), 'https://own.invalid/').origin).toBe('https://own.invalid');
      }),
      { seed: 7, numRuns: 2000 },
    );
  });

  it('gives a deep link with two slashes a route that names no host', () => {
    expect(open('//elsewhere.invalid/x').url()).toBe('/elsewhere.invalid/x');
  });

  it.each([undefined, '/a', { type: 'goto', to: '/a' }, { type: 'goTo' }, { type: 'showModal' }])(
    'reports the intent %j and goes on',
    async (intent) => {
      const { ask, bus, goTo, url } = open('/');
      await ask(intent);
      await goTo('/b');
      expect(bus.errors).toMatchObject([{ cause: { code: 'invalid-argument' } }]);
      expect(url()).toBe('/b');
    },
  );

  it('reports a router that fails', async () => {
    const { bus, goTo, router } = open('/');
    router.push = () => Promise.reject(new Error('chunk failed'));
    await goTo('/a');
    expect(bus.errors).toMatchObject([{ message: 'chunk failed' }]);
  });

  it('refuses half a router, and a guard without its state', () => {
    expect(() => navigationService({ router: { url() {} } })).toThrow(/has no push\(\)/);
    expect(() => navigationService({ guard: () => 'allow' })).toThrow(/must be \{ state/);
  });
});

describe('a guard', () => {
  it('waits for the session on a deep link, sends the user to log in, and returns them', async () => {
    const { become, router, shown, trail } = open('/account?tab=2#x', { guard });
    expect(router.url()).toBe('/account?tab=2#x');
    await become('out');
    await become('in');
    expect(shown()).toEqual(['/login?returnTo=%2Faccount%3Ftab%3D2%23x', '/account?tab=2#x']);
    expect([router.url(), trail()]).toEqual(['/account?tab=2#x', ['/account?tab=2#x']]);
  });

  it('never shows a route beside a state that forbids it', async () => {
    const { become, bus, url } = open('/account', { guard });
    await become('in');
    const seen = [];
    bus.subscribe(session, (state) => seen.push([state, url()]));
    await become('out');
    expect(seen).toEqual([
      ['in', '/account'],
      ['out', '/login?returnTo=%2Faccount'],
    ]);
    expect(bus.isSensitive(currentRoute)).toBe(false);
  });

  it('keeps a redirect in the flow of the change that led to it', async () => {
    const { become, bus } = open('/account', { guard });
    const before = bus.envelopes().length;
    await become('out');
    const flows = bus
      .envelopes()
      .slice(before)
      .map(({ correlationId }) => correlationId);
    expect(new Set(flows).size).toBe(1);
  });

  it('is asked before the router is', async () => {
    const { become, goTo, router } = open('/', { guard });
    const push = vi.spyOn(router, 'push');
    await goTo('/account');
    expect(push).not.toHaveBeenCalled();
    await become('out');
    expect(push.mock.calls).toEqual([['/login?returnTo=%2Faccount']]);
  });

  it.each([
    ['an intent', ({ goTo }) => goTo('/help')],
    ['a link', ({ router }) => router.push('/help')],
  ])('forgets a waiting move once %s has led elsewhere', async (_name, leave) => {
    const page = open('/', { guard });
    await page.goTo('/account');
    await leave(page);
    await page.become('in');
    expect(page.trail()).toEqual(['/', '/help']);
  });

  it('leaves an allowed page up while it waits again', async () => {
    const { become, shown } = open('/account', { guard });
    for (const state of ['in', 'loading', 'in']) await become(state);
    expect(shown()).toEqual(['/account']);
  });

  it('holds on the back button', async () => {
    const { ask, become, goTo, router } = open('/account', { guard });
    await become('in');
    await goTo('/help');
    await become('out');
    await ask({ type: 'back' });
    expect(router.url()).toBe('/login?returnTo=%2Faccount');
  });

  it('returns the user even if it would let them stay on the login page', async () => {
    const check = (route, state) => (route.path === '/login' ? 'allow' : guard.check(route, state));
    const { become, router } = open('/account', { guard: { state: session, check } });
    for (const state of ['out', 'loading', 'in']) await become(state);
    expect(router.url()).toBe('/account');
  });

  it('leaves a returnTo of the app’s own alone', async () => {
    const { become, url } = open('/edit?returnTo=/account', { guard });
    for (const state of ['out', 'in']) await become(state);
    expect(url()).toBe('/edit?returnTo=/account');
  });

  it('returns the user through two detours', async () => {
    const check = (route, state) => {
      if (route.path === '/welcome') return state === 'new' ? 'allow' : { redirect: '/' };
      return state === 'new' ? { redirect: '/welcome', comeBack: true } : guard.check(route, state);
    };
    const { become, bus, url } = open('/account', { guard: { state: session, check } });
    await become('out');
    await become('new');
    expect(bus.getCurrentValue(currentRoute).path).toBe('/welcome');
    await become('in');
    expect(url()).toBe('/account');
  });

  it.each(foreignTargets('elsewhere.invalid'))('ignores the returnTo %j', async (returnTo) => {
    const { become, router } = open(`/login?${new URLSearchParams({ returnTo })}`, { guard });
    await become('out');
    await become('in');
    expect(router.url()).toBe('/');
  });

  it.each([
    ['throws', () => JSON.parse('{')],
    ['answers nothing', () => undefined],
    ['answers with a promise', async () => 'allow'],
    ['redirects for ever', ({ path }) => ({ redirect: path === '/a' ? '/b' : '/a' })],
    ['redirects out of the app', () => ({ redirect: '//elsewhere.invalid' })],
  ])('lets nothing through when it %s, and recovers', async (_name, broken) => {
    const check = (route, state) => (state === 'out' ? broken(route) : 'allow');
    const { become, bus, goTo, router, url } = open('/a', { guard: { state: session, check } });
    await become('out');
    await goTo('/b');
    expect([url(), router.url(), bus.errors.length]).toEqual([null, '/a', 2]);
    await become('in');
    expect(url()).toBe('/a');
  });
});

describe('modals', () => {
  const ids = (bus) => bus.getCurrentValue(modals).map(({ id }) => id);

  it('stack, open once per id, and close from the top or by id', async () => {
    const { ask, bus } = open('/');
    for (const id of ['a', 'b', 'c']) await ask({ type: 'showModal', id });
    await ask({ type: 'showModal', id: 'a', props: { n: 1 } });
    expect(bus.getCurrentValue(modals)).toEqual([{ id: 'b' }, { id: 'c' }, { id: 'a', props: { n: 1 } }]);
    await ask({ type: 'dismissModal' });
    await ask({ type: 'dismissModal', id: 'b' });
    expect(ids(bus)).toEqual(['c']);
  });

  it('close with the page, and not with its query', async () => {
    const { ask, bus, goTo } = open('/');
    await ask({ type: 'showModal', id: 'a' });
    await goTo('?q=1');
    expect(ids(bus)).toEqual(['a']);
    await goTo('/other');
    expect(ids(bus)).toEqual([]);
  });

  it('stay open when asked for before the first route is known', async () => {
    const { ask, become, bus } = open('/account', { guard });
    await ask({ type: 'showModal', id: 'cookies' });
    await become('in');
    expect(ids(bus)).toEqual(['cookies']);
  });
});

it("says on `appErrors` what went wrong, and nothing of the guard's sensitive state", async () => {
  const check = ({ path }, state) => (path === '/' ? 'allow' : JSON.parse(state));
  const { bus, goTo } = open('/', { guard: { state: session, check } });
  await goTo('//elsewhere.invalid');
  await goTo('/account');
  expect(bus.values(appErrors)).toMatchObject([
    { message: expect.stringContaining('outside the app') },
    { message: 'The guard failed for "/account".', cause: { message: 'The guard failed for "/account".' } },
  ]);
});
