import { afterEach, expect, it, vi } from 'vitest';
import { createStore } from '../test/store';
import { connectReduxDevtools } from './index';

function installExtension() {
  const monitor = { init: vi.fn(), send: vi.fn() };
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect: () => monitor });
  return monitor;
}
afterEach(() => vi.unstubAllGlobals());

it('sends each message with the state as that message left it, until it is disconnected', () => {
  const { init, send } = installExtension();
  const { bus, itemAdded } = createStore();
  const disconnect = connectReduxDevtools(bus);
  expect(init).toHaveBeenCalledWith(
    expect.objectContaining({ 'cart.state': { items: [] }, 'onboarding.step': 3 }),
  );
  bus.publish(itemAdded, { price: 5 });
  disconnect();
  bus.publish(itemAdded, { price: 6 });
  expect(
    send.mock.calls.map(([{ type, payload }, state]) => [type, payload, state['checkout.total']]),
  ).toEqual([
    ['cart.item-added', { price: 5 }, 0],
    ['cart.state', { items: [{ price: 5 }] }, 0],
    ['checkout.total', 5, 5],
  ]);
});

it('sends no sensitive value', async () => {
  const { init, send } = installExtension();
  const { bus, password } = createStore();
  connectReduxDevtools(bus);
  bus.publish(password, 'SECRET');
  await Promise.resolve();
  bus.publish(password, 'SECRET again');
  expect(send).toHaveBeenCalledTimes(4);
  expect(JSON.stringify([init.mock.calls, send.mock.calls])).not.toContain('SECRET');
});

it('leaves the bus unobserved where the extension is not installed', () => {
  const { bus } = createStore();
  const addObserver = vi.spyOn(bus, 'addObserver');
  connectReduxDevtools(bus)();
  expect(addObserver).not.toHaveBeenCalled();
});

it('bounds the states that the extension keeps', () => {
  const connect = vi.fn(() => ({ init: vi.fn(), send: vi.fn() }));
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect });
  const { bus } = createStore();
  connectReduxDevtools(bus);
  connectReduxDevtools(bus, { maxAge: 20 });
  expect(connect.mock.calls.map(([{ maxAge }]) => maxAge)).toEqual([500, 20]);
  for (const maxAge of [1, 2.5, '50'])
    expect(() => connectReduxDevtools(bus, { maxAge })).toThrow('`maxAge`');
});
