import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { findBrowser } from '../../../tooling/src/browser';
import type { LoggedSpan } from '../server/trace-log';
import { add, button, heading, logIn, open, useBrowser } from './visit';

describe.skipIf(!findBrowser())('tracing', () => {
  const visit = useBrowser();
  const PATIENCE = { timeout: 20_000 };

  async function visitTraced() {
    const visitor = await visit();
    const { spans } = visitor.shop.traces;
    const pathTo = (span?: LoggedSpan): string[] =>
      span ? [...pathTo(spans.find(({ spanId }) => spanId === span.parentSpanId)), span.name] : [];
    const last = (name: string) => spans.findLast((span) => span.name === name);
    await visitor.page.locator('html[data-traced]').waitFor({ state: 'attached' });
    await logIn(visitor.page);
    return { ...visitor, spans, pathTo, last };
  }

  it('makes one checkout one trace from the click to the server, while a token refresh cuts across it', async () => {
    const { shop, page, context, spans, pathTo, last } = await visitTraced();
    const origins = new Set<string>();
    context.on('request', (request) => origins.add(new URL(request.url()).origin));
    await add(page, 'Earl Grey');
    await open(page, 'Cart');
    await page.getByRole('link', { name: 'Check out' }).click();
    await button(page, 'Continue').click();
    await heading(page, 'How soon?').waitFor();
    await button(page, 'Continue').click();

    // The refresh begins first and ends while the order is still on its way.
    const [releaseToken, releaseOrder] = [shop.hold('POST /api/tokens'), shop.hold('POST /api/orders')];
    await button(page, 'Refresh token').click();
    await expect.poll(shop.lines).toContain('POST /api/tokens');
    await button(page, 'Place order').click();
    await expect.poll(shop.lines).toContain('POST /api/orders');
    shop.requests.length = 0;
    releaseToken();
    await expect.poll(shop.lines).toContain('GET /api/products');
    releaseOrder();
    await heading(page, 'Thank you').waitFor();

    await expect
      .poll(() => pathTo(last('POST /api/orders')), PATIENCE)
      .toEqual([
        'send checkout.action',
        'send checkout.state',
        'send checkout.order-drafted',
        'process checkout.order-drafted',
        'request orders.history.create',
        'process orders.history.create',
        'call orders.history',
        'POST',
        'POST /api/orders',
      ]);
    await expect
      .poll(() => pathTo(last('POST /api/tokens')), PATIENCE)
      .toEqual(['send auth.refresh-requested', 'process auth.refresh-requested', 'POST', 'POST /api/tokens']);
    const [checkout, refresh] = ['POST /api/orders', 'POST /api/tokens'].map((name) => last(name)!.traceId);
    expect(checkout).not.toBe(refresh);
    await expect.poll(() => last('send orders.placed')?.traceId, PATIENCE).toBe(checkout);
    await expect.poll(() => last('GET /api/products')?.traceId, PATIENCE).toBe(refresh);
    expect(spans.filter(({ traceId, parentSpanId }) => traceId === checkout && !parentSpanId)).toHaveLength(
      1,
    );
    expect([...origins]).toEqual([shop.url]);
    expect(await (await fetch(`${shop.url}/traces`)).text()).toMatch(/^ {16}POST \/api\/orders \(server/m);
  });

  it('exports neither the password nor a token', async () => {
    const { shop, page, context } = await visit();
    const bodies: string[] = [];
    await context.route('**/traces', (route) => (bodies.push(route.request().postData()!), route.continue()));
    await page.locator('html[data-traced]').waitFor({ state: 'attached' });
    await logIn(page);
    await expect.poll(() => bodies.join(), PATIENCE).toContain('call catalogue');
    expect(bodies.join()).toContain('request auth.login-requested');
    for (const secret of ['tea-time', ...shop.tokens()]) expect(bodies.join()).not.toContain(secret);
  });

  it('lets no redirect take the header to another origin, and a read still gets its answer', async () => {
    const seen: string[] = [];
    const other = createServer(({ method, headers }, response) => {
      seen.push(`${method} ${headers.traceparent}`);
      response
        .writeHead(200, { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' })
        .end('[]');
    });
    await once(other.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void other.close().closeAllConnections());
    const { shop, page } = await visitTraced();
    const away = `http://127.0.0.1:${(other.address() as AddressInfo).port}/`;

    shop.redirects.set('GET /api/products', away);
    await button(page, 'Refresh token').click();
    await expect.poll(() => seen).toEqual(['GET undefined']);

    shop.redirects.set('POST /api/tokens', away);
    const failure = page.waitForEvent('requestfailed', (request) => request.method() === 'POST');
    await button(page, 'Refresh token').click();
    await failure;
    expect(seen).toEqual(['GET undefined']);
  });
});

it("keeps OpenTelemetry out of the shop's first load", () => {
  const dist = new URL('../dist/', import.meta.url);
  const page = readFileSync(new URL('index.html', dist), 'utf8');
  const withIt = readdirSync(new URL('assets', dist)).filter((file) =>
    readFileSync(new URL(`assets/${file}`, dist), 'utf8').includes('opentelemetry.js.api'),
  );
  expect(withIt).not.toEqual([]);
  expect(withIt.filter((file) => page.includes(file))).toEqual([]);
});
