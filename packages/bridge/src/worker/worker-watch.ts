import type { ServiceContext } from '@nidana/core';
import { listenTo } from '@nidana/internal';
import { type AnyPort, asEventTarget } from './port';

/** What the watch needs of its bridge. */
export interface Connection {
  isConnected(): boolean;
  /** Whether the other side has said that it stops. */
  hasLeft(): boolean;
  disconnect(): void;
  reportOnce(error: Error): void;
}

/** Reports a worker that fails or ends, since such a worker sends its bridge no `bye`. */
export function watchWorker(
  context: ServiceContext,
  port: AnyPort,
  name: string,
  connection: Connection,
): void {
  const target = asEventTarget(port);
  listenTo(context, target, 'close', connection.disconnect);

  if (target === port) {
    // A browser's worker survives an error, and the page hears of it anyway, unless its script did not load.
    return listenTo(context, target, 'error', (event) => {
      const detail = (event as Partial<ErrorEvent>).message ?? 'Its script did not load.';
      if (connection.isConnected()) return;
      connection.disconnect();
      connection.reportOnce(new Error(`A worker failed before "${name}" was connected. ${detail}`));
    });
  }

  // Node ends a worker at its first error, and leaves the telling to whoever listens.
  let hasFailed = false;
  listenTo(context, target, 'error', (event) => {
    const error: unknown = (event as MessageEvent).data;
    hasFailed = true;
    const detail = (error as Error | undefined)?.message ?? error;
    context.report(error, { message: `The worker of "${name}" failed. ${detail}`, recoverable: false });
  });
  const exited = (how: string): void => {
    connection.disconnect();
    if (!hasFailed && !connection.hasLeft())
      connection.reportOnce(new Error(`The worker of "${name}" has exited ${how}.`));
  };
  listenTo(context, target, 'exit', (event) => exited(`with code ${(event as MessageEvent).data}`));
  if ((port as { threadId?: number }).threadId === -1) exited('before the bridge started');
}
