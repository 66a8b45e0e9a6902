import { once } from 'node:events';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { address } from '../test/samples';
import { type ShopOptions, startShop } from './server';

const order = (id: string, quantity: number) => ({
  lines: [{ product: { id, price: 1 }, quantity }],
  address,
  delivery: 'express',
  total: 1,
});

async function loggedIn(options?: ShopOptions) {
  const shop = await startShop(options);
  onTestFinished(shop.close);
  const login = await fetch(`${shop.url}/api/sessions`, {
    method: 'POST',
    body: JSON.stringify({ username: 'demo', password: 'tea-time' }),
  });
  const grant = await login.json();
  const setCookies = login.headers.getSetCookie();
  const cookie = setCookies.map((text) => text.split(';')[0]).join('; ');
  const call = (
    line: string,
    body?: unknown,
    headers: Record<string, string> = { cookie, authorization: `Bearer ${grant.token}` },
  ) => {
    const [method, path] = line.split(' ');
    return fetch(shop.url + path, {
      method,
      headers,
      body: typeof body === 'object' ? JSON.stringify(body) : (body as string),
    });
  };
  return { shop, grant, setCookies, cookie, call };
}

it('moves to a free port when its own is taken', async () => {
  const { shop } = await loggedIn();
  const second = await loggedIn({ port: Number(new URL(shop.url).port) });
  expect(second.shop.url).not.toBe(shop.url);
  expect((await second.call('GET /api/products')).status).toBe(200);
});

it('grants a token for both cookies, and for neither alone', async () => {
  const { call, cookie, setCookies } = await loggedIn();
  expect(setCookies[0]).toMatch(/^steep_secret=.*HttpOnly; SameSite=Strict/);
  expect((await call('POST /api/tokens', undefined, { cookie })).status).toBe(201);
  for (const one of cookie.split('; '))
    expect((await call('POST /api/tokens', undefined, { cookie: one })).status).toBe(401);
});

it('refuses the token and the cookies of a session that has ended', async () => {
  const { call, grant } = await loggedIn();
  await call(`DELETE /api/sessions/${grant.sessionId}`);
  for (const line of ['GET /api/orders', 'POST /api/tokens', 'POST /api/analytics'])
    expect((await call(line)).status).toBe(401);
});

it('refuses an expired token', async () => {
  const { call } = await loggedIn({ tokenLifetime: 0 });
  expect((await call('GET /api/orders')).status).toBe(401);
});

it('charges its own prices', async () => {
  const { call } = await loggedIn();
  expect(await (await call('POST /api/orders', order('earl-grey', 2))).json()).toMatchObject({ total: 4100 });
});

it('counts an analytics event once, however often it is sent', async () => {
  const { call, shop } = await loggedIn();
  await call('POST /api/analytics', [{ id: 'a' }, { id: 'b' }]);
  await call('POST /api/analytics', [{ id: 'b' }, { id: 'c' }]);
  expect([...shop.accounts.get('demo')!.analytics.keys()]).toEqual(['a', 'b', 'c']);
});

it.each([
  ['POST /api/orders', '{', 400, 'not JSON'],
  ['POST /api/orders', order('earl-grey', 0), 422, 'lines.0.quantity'],
  ['POST /api/orders', order('coffee', 1), 422, 'We do not sell "coffee"'],
  ['PATCH /api/profiles/demo', { name: ' ' }, 422, 'name: must not be blank'],
  ['PATCH /api/profiles/guest', { name: 'x' }, 403, 'not your profile'],
  ['GET /api/orders?page=0', undefined, 400, 'whole number'],
  ['GET /api/nothing', undefined, 404, 'No such resource'],
])('explains why it refuses %s (%#)', async (line, body, status, message) => {
  const response = await (await loggedIn()).call(line, body);
  expect([response.status, (await response.json()).message]).toEqual([
    status,
    expect.stringContaining(message),
  ]);
});

it("opens the WebSocket only for the shop's own page, once logged in", async () => {
  const { shop, cookie } = await loggedIn();
  const connect = (headers) => once(new WebSocket(`${shop.url}/api/live`, { headers }), 'open');
  await expect(connect({ origin: shop.url })).rejects.toThrow('401');
  await expect(connect({ origin: 'http://other.example', cookie })).rejects.toThrow('401');
  await connect({ origin: shop.url, cookie });
  expect(shop.warehouse.sockets.size).toBe(1);
});
