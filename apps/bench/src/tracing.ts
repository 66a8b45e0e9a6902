// What a flow costs on a traced bus, with OpenTelemetry's own SDK. It runs alone.
import { createBus, eventTopic, service, stateTopic, topology } from '@nidana/core';
import { traceBus, type TraceOptions } from '@nidana/opentelemetry';
import { context } from '@opentelemetry/api';
import {
  type Sampler,
  StackContextManager,
  TraceIdRatioBasedSampler,
  TracerProvider,
} from '@opentelemetry/sdk-trace';
import { markdownTable } from 'markdown-table';
import { median } from './timing';

const ROUNDS = 11;
const ROUND_MS = 100;
const LENGTHS = [3, 30];

const clicked = eventTopic<number>({ name: 'bench.clicked' });
const tracerWith = (sampler: Sampler): TraceOptions['tracer'] =>
  new TracerProvider({ sampler }).getTracer('bench');
const never = tracerWith(new TraceIdRatioBasedSampler(0));
const always = tracerWith(new TraceIdRatioBasedSampler(1));

/** One click, which changes a chain of states. A service hears the last. */
function flowOf(messages: number, options?: TraceOptions): () => void {
  const states = Array.from({ length: messages - 1 }, (_, n) =>
    stateTopic({ name: `bench.${n}`, initial: 0 }),
  );
  const chain = topology('chain', ({ read, write }) => {
    states.forEach((state, n) => write(state, read(states[n - 1] ?? clicked)));
  });
  let heard = 0;
  const last = states.at(-1)!;
  const hearer = service('hearer', { reads: [last] }, ({ on }) => void on(last, (n) => void (heard = n)));
  const bus = createBus({ topologies: [chain], services: [hearer] }).start();
  if (options) traceBus(bus, options);
  let clicks = 0;
  return () => {
    bus.publish(clicked, ++clicks);
    if (heard !== clicks) throw new Error('The flow did not reach its handler.');
  };
}

/** Microseconds of processor time per step, which other programs on the machine disturb less than the clock. */
function timeOf(step: () => void): number {
  const [start, before] = [performance.now(), process.cpuUsage()];
  let steps = 0;
  for (; performance.now() - start < ROUND_MS; steps += 100) for (let n = 0; n < 100; n++) step();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / steps;
}

context.setGlobalContextManager(new StackContextManager().enable());
const cases: Record<string, (messages: number) => () => void> = {
  'Not traced': (messages) => flowOf(messages),
  'Its topic is in `ignore`': (messages) => flowOf(messages, { tracer: never, ignore: [clicked] }),
  'Not sampled': (messages) => flowOf(messages, { tracer: never }),
  'Sampled, with no exporter': (messages) => flowOf(messages, { tracer: always }),
  'The SDK alone, turning down one span': () => () => void never.startSpan('click'),
};

const rows = [['A flow', ...LENGTHS.map((messages) => `${messages} messages`)]];
for (const [name, build] of Object.entries(cases)) {
  const times = LENGTHS.map(build).map((step) => median(Array.from({ length: ROUNDS }, () => timeOf(step))));
  rows.push([name, ...times.map((micros) => `${micros.toFixed(2)} µs`)]);
}
console.log(markdownTable(rows, { align: ['l', 'r', 'r'] }));
