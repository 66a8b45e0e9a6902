import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { getRequestListener } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono, type MiddlewareHandler } from 'hono';
import { type Account, createAccounts } from './accounts';
import { sessionRoutes } from './session-routes';
import { Sessions } from './sessions';
import { shopRoutes } from './shop-routes';
import { TraceLog, traceRoutes } from './trace-log';
import { traceRequests } from './tracing';
import { Warehouse } from './warehouse';

export interface ShopOptions {
  /** If it is taken, or not given, the shop takes a free one. */
  readonly port?: number;
  /** Wraps every API request: to slow it down, or to watch it. */
  readonly middleware?: MiddlewareHandler;
  /** In ms. */
  readonly tokenLifetime?: number;
  /** The ms between an order's steps: placed, packed, shipped. */
  readonly stepTime?: number;
}

export interface RunningShop {
  readonly url: string;
  readonly accounts: ReadonlyMap<string, Account>;
  readonly warehouse: Warehouse;
  readonly traces: TraceLog;
  close(): Promise<void>;
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (port === 0 || (error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    return listen(server, 0);
  }
}

/** Serves the built app, its API and its WebSocket on loopback. All data is in memory. */
export async function startShop(options: ShopOptions = {}): Promise<RunningShop> {
  const { port = 0, middleware, tokenLifetime = 300_000, stepTime = 8_000 } = options;
  const root = fileURLToPath(new URL('../dist', import.meta.url));
  const accounts = createAccounts();
  const sessions = new Sessions(tokenLifetime);
  const warehouse = new Warehouse(sessions, stepTime);
  const traces = new TraceLog();

  const app = new Hono();
  app.route('/traces', traceRoutes(traces));
  app.use('/api/*', traceRequests(traces));
  if (middleware) app.use('/api/*', middleware);
  app.route('/api', sessionRoutes(accounts, sessions));
  app.route('/api', shopRoutes(sessions, warehouse.fulfil.bind(warehouse)));
  app.get('*', serveStatic({ root }));
  app.get('/assets/*', (context) => context.notFound());
  app.get('*', serveStatic({ root, path: 'index.html' }));

  const server = createServer(getRequestListener(app.fetch));
  server.on('upgrade', warehouse.upgrade.bind(warehouse));
  return {
    url: `http://127.0.0.1:${await listen(server, port)}`,
    accounts,
    warehouse,
    traces,
    async close() {
      for (const socket of warehouse.sockets.keys()) socket.terminate();
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
