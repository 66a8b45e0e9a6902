import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { type WebSocket, WebSocketServer } from 'ws';
import type { OrderUpdate } from '../src/contract';
import type { Account } from './accounts';
import type { Sessions } from './sessions';
import { Stockroom } from './stockroom';

/** Moves orders along, and tells their owner's open WebSockets. */
export class Warehouse {
  readonly sockets = new Map<WebSocket, Account>();
  readonly stockroom = new Stockroom();
  readonly #server = new WebSocketServer({ noServer: true });

  constructor(
    private readonly sessions: Sessions,
    private readonly stepTime: number,
  ) {}

  /** The cookies say who it is, so no token goes in the URL. Another origin's page is turned away. */
  upgrade(request: IncomingMessage, connection: Duplex, head: Buffer): void {
    const { cookie, origin, host } = request.headers;
    const session = this.sessions.fromCookies(cookie);
    if (!session || request.url !== '/api/live' || origin !== `http://${host}`) {
      connection.on('error', () => connection.destroy()).end('HTTP/1.1 401 Unauthorized\r\n\r\n');
      return;
    }
    this.#server.handleUpgrade(request, connection, head, (socket) => {
      this.sockets.set(socket, session.account);
      socket.on('error', () => socket.terminate()).on('close', () => this.sockets.delete(socket));
      socket.on('message', (text) => this.stockroom.watch(socket, String(text) === 'watch-stock'));
      socket.on('close', () => this.stockroom.watch(socket, false));
    });
  }

  fulfil(account: Account, id: string): void {
    (['packed', 'shipped'] as const).forEach((status, step) =>
      setTimeout(() => this.#announce(account, { id, status }), this.stepTime * (step + 1)).unref(),
    );
  }

  #announce(account: Account, update: OrderUpdate): void {
    account.orders = account.orders.map((order) =>
      order.id === update.id ? { ...order, ...update } : order,
    );
    for (const [socket, owner] of this.sockets) if (owner === account) socket.send(JSON.stringify(update));
  }
}
