import { getEventListeners } from 'node:events';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { BareAbortController } from '../../../tooling/src/bare-abort';
import { abortReason, abortWith, linkAbort, throwIfAborted } from './abort';

describe.each([
  ["Node's signals", AbortController],
  ['signals without a reason', BareAbortController],
])('with %s', (_name, Controller) => {
  beforeEach(() => void vi.stubGlobal('AbortController', Controller));
  afterEach(() => void vi.unstubAllGlobals());

  it('throws an AbortError only after an abort', () => {
    const controller = new AbortController();
    throwIfAborted(controller.signal);
    controller.abort();
    expect(() => throwIfAborted(controller.signal)).toThrow(expect.objectContaining({ name: 'AbortError' }));
  });

  it('passes the first reason on to a linked signal, made before or after', () => {
    const [first, second] = [new AbortController(), new AbortController()];
    const early = linkAbort(first.signal, second.signal);
    abortWith(second, 'late');
    abortWith(second, 'again');
    for (const { signal } of [early, linkAbort(first.signal, second.signal)]) {
      expect([signal.aborted, abortReason(signal)]).toEqual([true, 'late']);
    }
    expect(getEventListeners(first.signal, 'abort')).toEqual([]);
  });

  it.each(['abort', 'release'])('leaves the parent as it was after %s()', (end) => {
    const parent = new AbortController();
    const link = linkAbort(parent.signal);
    link[end]();
    expect([link.signal.aborted, parent.signal.aborted]).toEqual([end === 'abort', false]);
    expect(getEventListeners(parent.signal, 'abort')).toEqual([]);
  });
});
