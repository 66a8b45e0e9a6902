import { readFileSync } from 'node:fs';
import { bridge } from '@nidana/bridge';
import { eventTopic } from '@nidana/core';
import { expect, it } from 'vitest';
import { traced, traceOf } from '../test/rig';

it("a bridge's frozen message of version 1 brings its trace along", () => {
  const file = new URL('../../bridge/fixtures/frozen/messages-version-1-trace.json', import.meta.url);
  const added = eventTopic<string>({ name: 'cart.added' });
  const port = Object.assign(new EventTarget(), { postMessage() {} });
  const hear = (data) => port.dispatchEvent(new MessageEvent('message', { data }));
  const { bus, all } = traced({ services: [bridge('cart', { port, receive: [added] })] });

  hear({ nidana: 1, channel: 'bridge:cart', type: 'hello', from: 'run-a' });
  hear(JSON.parse(readFileSync(file, 'utf8')));

  expect(bus.values(added)).toEqual(['tea']);
  expect(all('send cart.added').map(traceOf)).toEqual(['0123456789abcdef0123456789abcdef']);
});
