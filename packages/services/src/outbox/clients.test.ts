import '@angular/compiler';
import { HttpClient, provideHttpClient, withFetch } from '@angular/common/http';
import {
  createEnvironmentInjector,
  DOCUMENT,
  Injector,
  provideZonelessChangeDetection,
  ɵINJECTOR_SCOPE,
} from '@angular/core';
import axios from 'axios';
import ky from 'ky';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { ofetch } from 'ofetch';
import { catchError, EMPTY } from 'rxjs';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { loggedOut, openPage } from '../../test/outbox-rig';

const PAGE = '<!DOCTYPE html>\n<title>Welcome</title><form></form>';
const HTML = { 'Content-Type': 'text/html; charset=utf-8' };
const JSON_TYPE = { 'Content-Type': 'application/json' };
const redirect = (status, to) => [status, { Location: to }];

/** For each path: the verdict that it must get, and the server's answer. */
const ROUTES = {
  '/empty': ['delivered', 204],
  '/json': ['delivered', 200, JSON_TYPE, '{"note":"<b>fine</b>"}'],
  '/json-called-html': ['delivered', 200, HTML, '{"note":"<b>fine</b>"}'],
  '/307-to-empty': ['delivered', ...redirect(307, '/empty')],
  '/308-to-json': ['delivered', ...redirect(308, '/json')],
  '/400': ['refused', 400, JSON_TYPE, '{}'],
  '/307-to-400': ['refused', ...redirect(307, '/400')],
  '/401': ['kept', 401],
  '/503': ['kept', 503],
  '/portal': ['kept', 200, HTML, PAGE],
  '/portal-without-type': ['kept', 200, {}, PAGE],
  '/301-to-page': ['kept', ...redirect(301, '/portal')],
  '/302-to-page': ['kept', ...redirect(302, '/portal')],
  '/303-to-page': ['kept', ...redirect(303, '/portal')],
  '/307-to-page': ['kept', ...redirect(307, '/portal')],
};
/** These can only be told by a client that shows where its request went. */
const REDIRECTS = {
  '/302-to-json-login': ['kept', ...redirect(302, '/api/login?next=events')],
  '/301-to-405': ['kept', ...redirect(301, '/post-only')],
};
const TARGETS = {
  '/api/login': [undefined, 200, JSON_TYPE, '{"providers":[]}'],
  '/post-only': [undefined, 405],
  '/ok-called-html': [undefined, 200, HTML, 'OK'],
  '/302-to-json': [undefined, ...redirect(302, '/json')],
  '/429': [undefined, 429, { 'Retry-After': '120' }],
};

let server, origin;
const requests = [];
beforeAll(async () => {
  server = createServer(async (request, response) => {
    const path = request.url.split('?')[0];
    const seen = { path, body: await text(request), isClosed: false };
    requests.push(seen);
    response.on('close', () => (seen.isClosed = true));
    const [, status, headers, body] = { ...ROUTES, ...REDIRECTS, ...TARGETS }[path] ?? [];
    if (status) response.writeHead(status, headers).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

const http = createEnvironmentInjector(
  [
    { provide: ɵINJECTOR_SCOPE, useValue: 'root' },
    { provide: DOCUMENT, useValue: { cookie: '' } },
    provideZonelessChangeDetection(),
    provideHttpClient(withFetch()),
  ],
  Injector.NULL,
).get(HttpClient);

const post = (url, events, init) => fetch(url, { method: 'POST', body: JSON.stringify(events), ...init });
const CLIENTS = {
  fetch: (url, events, signal) => post(url, events, { signal }),
  ky: (url, json, signal) => ky.post(url, { json, signal }),
  'ky without throwing': (url, json) => ky.post(url, { json, throwHttpErrors: false }),
  axios: (url, events, signal) => axios.post(url, events, { signal, proxy: false }),
  'axios without throwing': (url, events) => axios.post(url, events, { proxy: false, validateStatus: null }),
  'ofetch.raw': (url, body) => ofetch.raw(url, { method: 'POST', body }),
  'HttpClient with its response': (url, events) => http.post(url, events, { observe: 'response' }),
  'HttpClient with its events': (url, events) =>
    http.post(url, events, { observe: 'events', responseType: 'text' }),
  'one fetch for each event': (url, events) => events.map((event) => post(url, [event])),
};
const BODY_CLIENTS = {
  ofetch: (url, body) => ofetch(url, { method: 'POST', body }),
  HttpClient: (url, events) => http.post(url, events),
  'HttpClient from an async function': async (url, events) =>
    http.post(url, events, { responseType: 'text' }),
};

async function start(client, path) {
  const page = openPage({ send: (events, { signal }) => client(origin + path, events, signal) });
  await page.track(path);
  await page.connect();
  return page;
}

async function verdictOn(client, path = '') {
  const page = await start(client, path);
  await vi.waitUntil(() => page.pending() === 0 || page.bus.errors.length > 0, {
    timeout: 30_000,
    interval: 2,
  });
  await page.bus.flush();
  const verdicts = { '0': 'delivered', '0,validation': 'refused', '1,network': 'kept' };
  return verdicts[[page.pending(), ...page.bus.errors.map(({ kind }) => kind)]];
}

describe.each(Object.entries({ ...CLIENTS, ...BODY_CLIENTS }))('with %s', (name, client) => {
  it('a batch gets the verdict that the server’s answer deserves', async () => {
    const routes = Object.entries({ ...ROUTES, ...(name in CLIENTS && REDIRECTS) });
    const verdicts = [];
    for (const [path] of routes) verdicts.push([path, await verdictOn(client, path)]);
    expect(verdicts).toEqual(routes.map(([path, [verdict]]) => [path, verdict]));
  });

  it('Retry-After counts', async () => {
    const page = await start(client, '/429');
    await vi.waitUntil(() => page.bus.errors.length > 0, { timeout: 30_000 });
    await page.bus.advanceTimeBy(119_999);
    expect([page.send.mock.calls.length, page.pending()]).toEqual([1, 1]);
  });
});

describe('an observable', () => {
  it('is subscribed once, and its request is cancelled by a reset', async () => {
    const page = await start(BODY_CLIENTS.HttpClient, '/hang');
    const hanging = () => requests.filter(({ path }) => path === '/hang');
    await expect
      .poll(hanging, { timeout: 30_000 })
      .toMatchObject([{ body: expect.stringContaining('/hang'), isClosed: false }]);
    expect(page.pending()).toBe(1);
    page.bus.publish(loggedOut);
    await expect.poll(hanging, { timeout: 30_000 }).toMatchObject([{ isClosed: true }]);
    expect(page.messages()).toEqual([]);
  });

  it('that swallows its error has not delivered', async () => {
    expect(
      await verdictOn((url, events) => http.post(url, events).pipe(catchError(() => EMPTY)), '/503'),
    ).toBe('kept');
  });
});

it.each([
  ['"OK" that is called HTML', 'delivered', CLIENTS.fetch, '/ok-called-html'],
  ['nothing', 'delivered', async (url, events) => void (await post(url, events)), '/empty'],
  ['data with the status 0', 'delivered', () => ({ status: 0, data: [] })],
  ['a test’s stand-in for a response', 'delivered', () => ({ ok: true, json: async () => ({}) })],
  ['a message client that returns itself', 'delivered', () => ({ on() {}, subscribe() {} })],
  ['a list of data', 'delivered', () => [{ status: 404 }, false]],
  [
    'a redirect that was not followed',
    'kept',
    (url, events) => post(url, events, { redirect: 'manual' }),
    '/302-to-json',
  ],
  ['a redirect that axios shows to have become a GET', 'kept', CLIENTS.axios, '/302-to-json'],
  [
    'a page that the app has read',
    'kept',
    (url, events) => post(url, events).then(async (r) => (await r.text(), r)),
    '/portal',
  ],
  ['a network error as a response', 'kept', () => Response.error()],
  ['a caught error', 'kept', (url, events) => CLIENTS.ky(url, events).catch((error) => error), '/503'],
  [
    'a response inside a result',
    'refused',
    async (url, events) => ({ response: await post(url, events) }),
    '/400',
  ],
  [
    'a rejection among settled requests',
    'kept',
    () => Promise.allSettled([1, Promise.reject(new Error('down'))]),
  ],
  ['a function', 'kept', (url, events) => () => post(url, events)],
  ['a Request', 'kept', (url) => new Request(url)],
  ['a generator', 'kept', async function* () {}],
])('%s counts as %s', async (_name, verdict, client, path) => {
  expect(await verdictOn(client, path)).toBe(verdict);
});

it('leaves a response’s body for the app to read', async () => {
  const page = await start(CLIENTS.fetch, '/portal');
  await vi.waitUntil(() => page.bus.errors.length > 0, { timeout: 30_000 });
  expect(page.messages()).toEqual([expect.stringContaining('the answer was an HTML page')]);
  expect(await (await page.send.mock.results[0].value).text()).toBe(PAGE);
});
