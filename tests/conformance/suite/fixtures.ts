import { eventTopic, replayTopic, service, stateTopic, topology } from '@nidana/core';

export const added = eventTopic({ name: 'counter.added' });
export const loggedOut = eventTopic({ name: 'test.logged-out' });
export const count = stateTopic({ name: 'counter.count', initial: 0 });
export const doubled = stateTopic({ name: 'counter.doubled', initial: 'not connected' });
export const data = stateTopic({ name: 'test.data', initial: undefined, resetOn: [loggedOut] });
export const log = replayTopic({ name: 'test.log', bufferSize: 2, resetOn: [loggedOut] });

/** Owns `count`, and adds each event `factor` times. */
export const counter = (id = 'counter', factor = 1, options = {}) =>
  topology(id, { scope: 'page', ...options }, ({ read, reduceInto }) => {
    reduceInto(count, read(added), (sum, amount) => sum + amount * factor);
  });

export const doubler = topology('doubler', { scope: 'page' }, ({ read, write }) => {
  write(
    doubled,
    read(count).map((n) => n * 2),
  );
});

/** A service that records its starts and stops. */
export function probe(options = {}, history = []) {
  const declaration = service('probe', { scope: 'module', ...options }, () => {
    history.push(`start${options.key ?? ''}`);
    return () => void history.push(`stop${options.key ?? ''}`);
  });
  return { declaration, history };
}

/** One child of a view. */
export const child = (view) => () => [{ view, arg: 'child' }];

const neverOnServer = service('browser-only', { scope: 'page' }, () => {
  if (typeof window === 'undefined' || window.navigator?.userAgent.includes('jsdom') !== true) {
    throw new Error('A scope helper ran on the server.');
  }
});
export const pageCounter = counter();

/** The page that the server renders and the client hydrates. */
export const serverPage = {
  name: 'page',
  scope: () => pageCounter,
  topic: () => count,
  children: (total) => [
    { arg: 'name', view: nameView },
    { arg: 'log', view: logView },
    ...(total > 5 ? [{ arg: 'many', view: manyView }] : []),
    ...(total > 100 ? [{ arg: 'late', view: nameView }] : []),
  ],
};
/** The names that the page has rendered, for a test to empty and read. */
export const renderedNames = [];
const nameView = {
  name: 'name',
  topic: () => data,
  select: (user) => user?.name ?? 'nobody',
  scope: () => neverOnServer,
  image: true,
  rendered: (name) => renderedNames.push(name),
};
const logView = { name: 'log', topic: () => log, on: { topic: () => added, handler() {} } };
const manyView = { name: 'many', topic: () => count, select: () => 'many' };
