import { NidanaError, type Requestable, type ServiceContext, type ServiceMessage } from '@nidana/core';
import { standIn } from '@nidana/core/extension';
import { type Fields, pack, type Parcel, type Wire } from '../wire';
import { unpackFailure } from './failure';
import { watchLifeSign } from './life-sign';

/** How long a request waits for the other side to start. */
const PATIENCE_MS = 30_000;

/** The side of a bridge that sends requests. */
export interface Asker {
  /** Whether a parcel that has waited is a request. If it is, and is still wanted, it is sent. */
  send(parcel: Parcel): boolean;
  hearAnswer(answer: Fields): void;
  hearLifeSign(sign: Fields): void;
  /** Notes that the other side has started. It takes no requests if it lists none, or is of an older release. */
  connect(takesRequests: boolean): void;
  /**
   * Rejects the requests that were sent. With `isGone` it also rejects those that wait, and new ones until `connect`.
   */
  disconnect(isGone: boolean): void;
}

/** What an asker needs of its bridge. */
interface Link {
  /** Passes a parcel to `send` now, or in its turn once there is a peer. Gives false if too much waits. */
  submit(parcel: Parcel): boolean;
  peerIsGone(): void;
}

interface OpenCall {
  isSent: boolean;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Carries each of these requests to the other side, unless this bus has a handler for it. */
export function createAsker(
  context: ServiceContext,
  name: string,
  wire: Wire,
  requests: ReadonlyMap<string, Requestable>,
  link: Link,
): Asker {
  /** By the id of the request's message. */
  const open = new Map<string, OpenCall>();
  let peer: 'awaited' | 'gone' | 'ready' | 'deaf' = 'awaited';
  let lifeSign: Fields | undefined;
  let stopWatching: (() => void) | undefined;

  const problem = (text: string): Error => new Error(`The other side of "${name}" ${text}.`);
  // The other side is watched only while calls are open, since a page that waits for a lock cannot enter the
  // back-forward cache.
  const watchPeer = (): void => {
    if (lifeSign && open.size > 0) return void (stopWatching ??= watchLifeSign(lifeSign, link.peerIsGone));
    stopWatching?.();
    stopWatching = undefined;
  };

  const ask = (topic: Requestable, input: unknown, message: ServiceMessage): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (message.source === `service:${name}`) {
        throw new NidanaError('no-handler', `Neither side of "${name}" handles the request "${topic.name}".`);
      }
      if (peer === 'gone') throw problem('is gone');
      const { id, signal } = message;
      const ending = (settle: (outcome: unknown) => void) => (outcome: unknown) => {
        open.delete(id);
        cancelTimer?.();
        watchPeer();
        settle(outcome);
      };
      const call: OpenCall = { isSent: false, resolve: ending(resolve), reject: ending(reject) };
      const giveUp = (): unknown =>
        call.isSent || call.reject(problem(`did not start in ${PATIENCE_MS / 1000} s`));
      const cancelTimer = peer === 'awaited' ? context.scheduler.schedule(giveUp, PATIENCE_MS) : undefined;
      signal.addEventListener('abort', () => {
        if (call.isSent) wire.post({ type: 'cancel', id });
        call.reject(signal.reason);
      });
      open.set(id, call);
      watchPeer();
      if (!link.submit(pack(topic, input, message))) call.reject(problem('has too much waiting for it'));
    });
  for (const topic of requests.values())
    standIn(context, topic, (input, message) => ask(topic, input, message));

  return {
    send(parcel) {
      const topic = requests.get(parcel.topic);
      const call = open.get(parcel.id);
      if (!topic || !call) return !!topic;
      call.isSent = peer === 'ready' && wire.post({ type: 'request', ...parcel }, topic);
      if (!call.isSent)
        call.reject(problem(peer === 'deaf' ? 'lists no `requests`' : `could not be sent "${topic.name}"`));
      return true;
    },
    hearAnswer(answer) {
      const call = open.get(answer.id as string);
      if ('result' in answer) call?.resolve(answer.result);
      else call?.reject(unpackFailure(answer));
    },
    hearLifeSign(sign) {
      lifeSign = sign;
      watchPeer();
    },
    connect: (takesRequests) => void (peer = takesRequests ? 'ready' : 'deaf'),
    disconnect(isGone) {
      peer = isGone ? 'gone' : 'awaited';
      lifeSign = undefined;
      for (const call of open.values()) if (call.isSent || isGone) call.reject(problem('is gone'));
      watchPeer();
    },
  };
}
