import { onTestFinished, vi } from 'vitest';

interface Channel extends EventTarget {
  readonly name: string;
  readonly page: EventTarget;
}

/** Tabs in one process, whose BroadcastChannel messages arrive when and in the order that a test says. */
export interface FakeTabs {
  /** Runs `start` with a `window` of its own, and returns that with the result. */
  open<T>(start: () => T): { readonly page: EventTarget; readonly app: T };
  /** Delivers one message. `pick` chooses the sender and receiver, between whom the order is kept. */
  step(pick?: number): void;
  /** Delivers messages until none is left, except to the pages in `frozen`. Throws if they never stop. */
  settle(...frozen: EventTarget[]): void;
  /** Runs `work` as code of this page, which matters for a service that starts in it. */
  within<T>(page: EventTarget, work: () => T): T;
  /** Puts a page into the back-forward cache, where it misses every message. Gives the function that brings it back. */
  hide(page: EventTarget): () => void;
  /** Every message that was posted. */
  readonly sent: unknown[];
  /** The channels that are open. */
  readonly channels: ReadonlySet<unknown>;
}

/** Stubs `window` and `BroadcastChannel` for the current test, or until the next call. */
export function fakeTabs(): FakeTabs {
  const channels = new Set<Channel>();
  const inFlight: { from: Channel; to: Channel; data: unknown }[] = [];
  const sent: unknown[] = [];
  const hidden = new Set<EventTarget>();

  class FakeChannel extends EventTarget {
    readonly page: EventTarget = window;

    constructor(readonly name: string) {
      super();
      channels.add(this);
    }

    postMessage(message: unknown): void {
      sent.push(structuredClone(message));
      for (const to of channels)
        if (to !== this && to.name === this.name && !hidden.has(to.page))
          inFlight.push({ from: this, to, data: structuredClone(message) });
    }

    close(): void {
      channels.delete(this);
    }
  }
  vi.stubGlobal('window', new EventTarget());
  vi.stubGlobal('BroadcastChannel', FakeChannel);
  onTestFinished(() => void vi.unstubAllGlobals());

  const deliver = (index: number): void => {
    const { to, data } = inFlight.splice(index, 1)[0]!;
    vi.stubGlobal('window', to.page);
    if (channels.has(to) && !hidden.has(to.page)) to.dispatchEvent(new MessageEvent('message', { data }));
  };

  const within: FakeTabs['within'] = (page, work) => {
    vi.stubGlobal('window', page);
    return work();
  };
  const transition = (page: EventTarget, type: string): void =>
    void within(page, () => page.dispatchEvent(Object.assign(new Event(type), { persisted: true })));

  return {
    sent,
    channels,
    within,
    open(start) {
      const page = new EventTarget();
      return { page, app: within(page, start) };
    },
    hide(page) {
      transition(page, 'pagehide');
      hidden.add(page);
      return () => {
        hidden.delete(page);
        transition(page, 'pageshow');
      };
    },
    step(pick = 0) {
      const picked = inFlight[pick % inFlight.length];
      if (picked) deliver(inFlight.findIndex(({ from, to }) => from === picked.from && to === picked.to));
    },
    settle(...frozen) {
      for (let count = 0; count < 10_000; count++) {
        const index = inFlight.findIndex(({ to }) => !frozen.includes(to.page));
        if (index < 0) return;
        deliver(index);
      }
      throw new Error('The tabs never stop talking.');
    },
  };
}
