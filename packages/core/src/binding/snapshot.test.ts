import { expect, it } from 'vitest';
import { snapshot } from './index';

const proxies = new WeakSet();
const proxy = (target) => {
  const wrapped = new Proxy(target, {});
  proxies.add(wrapped);
  return wrapped;
};
const take = (value) => snapshot(value, (candidate) => proxies.has(candidate));

it('copies the way to a proxy, and keeps the identity of the rest', () => {
  const value = { kept: { list: [NaN], at: new Date() }, byId: new Map([[1, new Set([proxy({ n: 1 })])]]) };
  const copy = take(value);
  expect(copy.kept).toBe(value.kept);
  expect(structuredClone(copy)).toEqual(value);
});

it('shares no plain data with a proxy, and leaves class instances alone', () => {
  const form = { list: [1], at: new Date(0), url: new URL('https://example.com') };
  const copy = take(proxy(form));
  form.list.push(2);
  form.at.setTime(1);
  expect(copy).toEqual({ list: [1], at: new Date(0), url: form.url });
  expect(copy.url).toBe(form.url);
});

it('copies data in a proxy that it has also met outside', () => {
  const shared = { n: 1 };
  const [, form] = take([shared, proxy({ shared })]);
  shared.n = 2;
  expect(form.shared).toEqual({ n: 1 });
});

it('keeps cycles and shared parts', () => {
  const form = proxy({ a: {} });
  Object.assign(form, { self: form, b: form.a });
  const copy = take(form);
  expect(proxies.has(copy)).toBe(false);
  expect(copy.self).toBe(copy);
  expect(copy.b).toBe(copy.a);
});

it('treats a key named __proto__ as data', () => {
  const copy = take(proxy(JSON.parse('{"__proto__":{"admin":true}}')));
  expect([copy.admin, Object.keys(copy)]).toEqual([undefined, ['__proto__']]);
});

it('leaves what a proxied instance inherits on its prototype', () => {
  const prototype = {
    get double() {
      return this.n * 2;
    },
  };
  const copy = take(proxy(Object.assign(Object.create(prototype), { n: 1 })));
  expect([Object.keys(copy), copy.double]).toEqual([['n'], 2]);
});
