// How the outbox's time grows with its queue. It runs alone, and fails if the time grows too fast.
import { type Bus, createBus, eventTopic, stateTopic } from '@nidana/core';
import { type KeyValueStorage, outbox } from '@nidana/services';
import { markdownTable } from 'markdown-table';
import { median } from './timing';

const [SMALL, LARGE] = [1000, 10_000];
const MOST_GROWTH = 15;
const ROUNDS = 9;

type Times = Record<'queue' | 'drain', number>;

const tracked = eventTopic<{ name: string; n: number }>({ name: 'analytics.tracked' });

function memoryStorage(isAsync: boolean): KeyValueStorage {
  const items = new Map<string, string>();
  const answer = <T>(value: T): T | Promise<T> => (isAsync ? Promise.resolve(value) : value);
  return {
    getItem: (key) => answer(items.get(key)),
    setItem: (key, text) => answer(items.set(key, text)),
    removeItem: (key) => answer(items.delete(key)),
  };
}

const nextTask = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** The milliseconds to queue events offline, each in a task of its own, and to drain them after a reload. */
async function measure(count: number, isAsync: boolean): Promise<Times> {
  const storage = memoryStorage(isAsync);
  let received = 0;
  const openPage = (isOnline: boolean): Bus => {
    const online = stateTopic({ name: 'bench.online', initial: isOnline });
    const send = (events: readonly unknown[]): void => void (received += events.length);
    return createBus({
      services: [outbox('bench', { topics: [tracked], online, storage, send, limit: count })],
    }).start();
  };

  const start = performance.now();
  const offline = openPage(false);
  for (let n = 0; n < count; n++) {
    offline.publish(tracked, { name: 'viewed', n });
    await nextTask();
  }
  offline.shutdown();
  await nextTask();

  const reloaded = performance.now();
  const online = openPage(true);
  while (received < count && performance.now() - reloaded < 60_000) await nextTask();
  const end = performance.now();
  online.shutdown();
  if (received !== count) throw new Error(`The outbox delivered ${received} of ${count} events.`);
  return { queue: reloaded - start, drain: end - reloaded };
}

/** One short run often ends before any garbage is collected, so both sizes get the same number of events. */
async function meanOf(runs: number, count: number, isAsync: boolean): Promise<Times> {
  const mean = { queue: 0, drain: 0 };
  for (let run = 0; run < runs; run++) {
    const { queue, drain } = await measure(count, isAsync);
    mean.queue += queue / runs;
    mean.drain += drain / runs;
  }
  return mean;
}

const rows = [['Work', 'Storage', `${SMALL} events`, `${LARGE} events`, `Growth (at most ${MOST_GROWTH}×)`]];
for (const isAsync of [false, true]) {
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push({ small: await meanOf(LARGE / SMALL, SMALL, isAsync), large: await measure(LARGE, isAsync) });
  }
  for (const work of ['queue', 'drain'] as const) {
    const small = median(rounds.map((round) => round.small[work]));
    const large = median(rounds.map((round) => round.large[work]));
    const times = [small, large].map((ms) => `${ms.toFixed(1)} ms`);
    rows.push([work, isAsync ? 'async' : 'sync', ...times, `${(large / small).toFixed(1)}×`]);
    if (large / small > MOST_GROWTH) process.exitCode = 1;
  }
}
console.log(markdownTable(rows));
