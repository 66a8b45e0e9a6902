import { type Cause, service } from '@nidana/core';
import type { LiveMessage } from '../../contract';
import { canRequest } from '../auth/topics';
import { orderUpdated, socketStatus, stockChanged, stockWanted } from './topics';

const RECONNECT_MS = 2_000;

/** Holds a WebSocket open while somebody is logged in and online. */
export const liveService = service(
  'live.connection',
  { reads: [canRequest, stockWanted], writes: [socketStatus, orderUpdated, stockChanged] },
  ({ on, publish, scheduler }) => {
    let disconnect: (() => void) | undefined;
    let current: WebSocket | undefined;
    let wantsStock = false;

    const askForStock = (): void => {
      if (current?.readyState === WebSocket.OPEN) current.send(wantsStock ? 'watch-stock' : 'ignore-stock');
    };
    const connect = (cause?: Cause): void => {
      const socket = new WebSocket(`${location.origin.replace('http', 'ws')}/api/live`);
      current = socket;
      publish(socketStatus, 'connecting', cause);
      socket.onopen = () => {
        publish(socketStatus, 'open', cause);
        if (wantsStock) askForStock();
      };
      socket.onmessage = ({ data }) => {
        const message = JSON.parse(data as string) as LiveMessage;
        if ('stock' in message) publish(stockChanged, message.stock);
        else publish(orderUpdated, message);
      };
      socket.onclose = () => {
        publish(socketStatus, 'connecting');
        disconnect = scheduler.schedule(connect, RECONNECT_MS);
      };
      disconnect = () => {
        socket.onclose = socket.onmessage = null;
        socket.close();
      };
    };

    on(canRequest, (allowed, message) => {
      disconnect?.();
      if (allowed) connect(message);
      else message.publish(socketStatus, 'closed');
    });
    on(stockWanted, (wanted) => {
      wantsStock = wanted;
      askForStock();
    });
    return () => disconnect?.();
  },
);
