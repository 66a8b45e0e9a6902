import { type Cause, service } from '@nidana/core';
import type { OrderUpdate } from '../../contract';
import { canRequest } from '../auth/topics';
import { orderUpdated, socketStatus } from './topics';

const RECONNECT_MS = 2_000;

/** Holds a WebSocket open while somebody is logged in and online. */
export const liveService = service(
  'live.connection',
  { reads: [canRequest], writes: [socketStatus, orderUpdated] },
  ({ on, publish, scheduler }) => {
    let disconnect: (() => void) | undefined;

    const connect = (cause?: Cause): void => {
      const socket = new WebSocket(`${location.origin.replace('http', 'ws')}/api/live`);
      publish(socketStatus, 'connecting', cause);
      socket.onopen = () => publish(socketStatus, 'open', cause);
      socket.onmessage = ({ data }) => publish(orderUpdated, JSON.parse(data as string) as OrderUpdate);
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
    return () => disconnect?.();
  },
);
