import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { describe, expect, it, vi } from 'vitest';
import { createBus, eventTopic, replayTopic, stateTopic, topology } from '../index';
import { dehydrate, hydrate } from './index';

const holding = (name, value, options = {}) => stateTopic({ name, initial: () => value, ...options });

function valueIn(snapshot, name) {
  const bus = createBus();
  hydrate(bus, snapshot);
  return bus.getCurrentValue(holding(name, 'absent'));
}

const snapshotOf = (value, name = 'a') => dehydrate(createBus(), [holding(name, value)]);

describe('dehydrate', () => {
  it.each([undefined, null, 0, -0, '', false, NaN, 10n ** 30n, new Date(5), new Map([[1, new Set([2])]])])(
    'keeps %o',
    (value) => expect(valueIn(snapshotOf(value), 'a')).toStrictEqual(value),
  );

  it('keeps a value that refers to itself', () => {
    const node = { children: [] };
    node.children.push(node);
    const restored = valueIn(snapshotOf(node), 'a');
    expect(restored.children[0]).toBe(restored);
  });

  it.each(['__proto__', 'constructor', 'toString'])('keeps a topic named %s', (name) => {
    expect(valueIn(snapshotOf({ own: true }, name), name)).toEqual({ own: true });
    expect(valueIn(snapshotOf(1), name)).toBe('absent');
  });

  it('stays text inside a script element, in names, keys and values', () => {
    const text = '</script><script>window.ran = true</script><!--<script>\u2028\u2029\r\0&amp;';
    const value = { [text]: [text, new Map([[text, new RegExp('</script>')]])] };
    const snapshot = snapshotOf(value, text);
    const { window } = new JSDOM(
      `<script type="application/json">${snapshot}</script><script>window.inline = ${JSON.stringify(snapshot)}</script>`,
      { runScripts: 'dangerously' },
    );

    expect(snapshot).not.toMatch(/[<\u2028\u2029]/);
    expect(window.ran).toBeUndefined();
    expect(window.inline).toBe(snapshot);
    expect(valueIn(window.document.scripts[0].textContent, text)).toEqual(value);
  });

  it('keeps any text through UTF-8, half a surrogate pair included', () => {
    const unit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
    fc.assert(
      fc.property(fc.string({ unit }), (text) => {
        expect(valueIn(Buffer.from(snapshotOf(text)).toString(), 'a')).toBe(text);
      }),
      { seed: 1, examples: [['🛒'.slice(0, 1)]] },
    );
  });

  it('takes every state and replay topic on the bus, or only those listed', () => {
    const [a, b] = [holding('a', 1), holding('b', 2)];
    const bus = createBus().start();
    for (const topic of [a, b, eventTopic({ name: 'clicked' })]) bus.subscribe(topic, () => {});

    expect(['a', 'b'].map((name) => valueIn(dehydrate(bus), name))).toEqual([1, 2]);
    expect(['a', 'b'].map((name) => valueIn(dehydrate(bus, [b]), name))).toEqual(['absent', 2]);
    expect(dehydrate(bus)).not.toContain('clicked');
    expect(dehydrate(bus, [b, a, b])).toBe(dehydrate(bus));
  });

  it('leaves out sensitive topics and those derived from them, listed or not', () => {
    const token = holding('auth.token', 'secret-1', { sensitive: true });
    const header = holding('auth.header', '');
    const signedIn = holding('auth.signed-in', false, { sensitive: false });
    const attempts = replayTopic({ name: 'auth.attempts', bufferSize: 2, sensitive: true });
    const auth = topology('auth', ({ read, write }) => {
      write(
        header,
        read(token).map((value) => `Bearer ${value}`),
      );
      write(signedIn, read(token).map(Boolean));
    });
    const bus = createBus({ topologies: [auth], onDiagnostic() {} }).start();
    bus.publish(attempts, 'secret-2');
    const snapshots = [dehydrate(bus), dehydrate(bus, [token, header, signedIn, attempts])];
    bus.shutdown();

    for (const snapshot of [...snapshots, dehydrate(bus)]) {
      expect(snapshot).not.toMatch(/secret|token|header|attempts/);
      expect(valueIn(snapshot, 'auth.signed-in')).toBe(true);
    }
  });

  it.each([
    ['a function', () => {}],
    ['a class instance', new AbortController()],
    ['a promise', Promise.resolve()],
    ['an object with a __proto__ key', JSON.parse('{"__proto__":1}')],
  ])('reports %s with its place, and keeps the other topics', (_name, total) => {
    const onError = vi.fn();
    const bus = createBus({ onError }).start();
    const snapshot = dehydrate(bus, [holding('bad', { lines: [{ total }] }), holding('good', 1)]);

    expect(['bad', 'good'].map((name) => valueIn(snapshot, name))).toEqual(['absent', 1]);
    expect(onError).toHaveBeenCalledOnce();
    expect(onError.mock.calls[0][0].message).toMatch(/"bad".*value\.lines\[0\]\.total/);
  });

  it.each([
    ['no bus', () => dehydrate({})],
    ['a topic in place of a list', () => dehydrate(createBus(), holding('a', 1))],
    ['a name in place of a topic', () => dehydrate(createBus(), ['a'])],
    ['an event topic', () => dehydrate(createBus(), [eventTopic({ name: 'a' })])],
  ])('refuses %s', (_name, call) => {
    expect(call).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
  });
});
