// @vitest-environment jsdom
import { eventTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { BareAbortController, BareAbortSignal } from '../../../tooling/src/bare-abort';
import { defineStore } from './index';

const loggedOut = eventTopic({ name: 'auth.logged-out' });

describe.each([
  ['the jsdom of Jest', { AbortSignal: BareAbortSignal }],
  [
    'React Native',
    { AbortSignal: BareAbortSignal, AbortController: BareAbortController, DOMException: undefined },
  ],
])('an action, with the abort signals of %s,', (_where, globals) => {
  beforeEach(() => Object.entries(globals).forEach(([name, value]) => vi.stubGlobal(name, value)));
  afterEach(() => vi.unstubAllGlobals());

  async function callTwice(options) {
    const calls = [];
    const store = defineStore('log', {
      state: () => [],
      mutations: { add: (draft, line) => draft.push(line) },
      actions: {
        fetch: ({ commit }) => new Promise((resolve, reject) => calls.push({ resolve, reject, commit })),
        async load({ commit }) {
          commit.add(await this.fetch());
        },
      },
      resetOn: [loggedOut],
      ...options,
    });
    const bus = createTestBus({ services: [store.service] });
    for (let call = 0; call < 2; call++) {
      bus.publish(store.actions.load);
      await bus.flush();
    }
    const outcome = async () => {
      await bus.flush();
      const errors = bus.errors.map(({ message }) => message);
      return [bus.getCurrentValue(store.state), bus.getCurrentValue(store.status.load), errors];
    };
    return { bus, calls, outcome };
  }

  it('commits, and reports a failure', async () => {
    const { calls, outcome } = await callTwice();
    calls[0].resolve('a');
    calls[1].reject(new Error('down'));
    expect(await outcome()).toEqual([['a'], { pending: false, error: new Error('down') }, ['down']]);
  });

  it('gives way to a newer call', async () => {
    const { calls, outcome } = await callTwice({ latest: ['load'] });
    calls[1].resolve('new');
    calls[0].resolve('old');
    expect(await outcome()).toEqual([['new'], { pending: false, error: null }, []]);
  });

  it.each([[[]], [['load']]])(
    'cannot commit after a reset, even once it has returned (latest: %j)',
    async (latest) => {
      const { bus, calls, outcome } = await callTwice({ latest });
      calls[1].resolve('a');
      await bus.flush();
      bus.publish(loggedOut);
      calls[0].resolve('b');
      calls[1].commit.add('c');
      expect(await outcome()).toEqual([[], { pending: false, error: null }, []]);
    },
  );
});
