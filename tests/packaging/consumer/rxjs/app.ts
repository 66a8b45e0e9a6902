import { debounce, eventTopic, type Stream, switchMap, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { filter, map, Observable, of, type OperatorFunction, pipe, scan, startWith } from 'rxjs';

const added = eventTopic<number>({ name: 'added' });
const doubled = eventTopic<number>({ name: 'doubled' });
const labelled = eventTopic<string>({ name: 'labelled' });

function double(price: number): number {
  if (price < 0) throw new Error('negative');
  return price * 2;
}

const pricing = topology('pricing', ({ read, write }) => {
  write(doubled, read(added).pipe(map((price) => double(price))));
  write(
    labelled,
    read(doubled).pipe(
      pipe(
        filter((price) => price > 0),
        scan((sum, price) => sum + price, 0),
      ),
      startWith(0),
      debounce(10),
      switchMap((sum) => of(sum.toFixed(1))),
      map((text) => text.padStart(5, '0')),
    ),
  );
});

export function wrongPayloads(prices: Stream<number>, maybe: Stream<number | undefined>): Stream<number> {
  const rounded: OperatorFunction<number, number> = map(Math.round);
  // @ts-expect-error The operator does not take undefined.
  maybe.pipe(rounded);
  // @ts-expect-error A price is no string.
  prices.pipe(map((price) => price.toUpperCase()));
  // @ts-expect-error The effect gives strings.
  prices.pipe(switchMap((price) => of(`${price}`))) satisfies Stream<number>;
  // @ts-expect-error The operator gives strings.
  return prices.pipe(rounded, map(String));
}

const bus = createTestBus({ topologies: [pricing] });
for (const price of [2, -1, 3]) bus.publish(added, price);
await bus.advanceTimeBy(10);

console.log(
  JSON.stringify({
    doubled: bus.values(doubled),
    labelled: bus.values(labelled),
    errors: bus.errors.map(({ message }) => message),
    isShared: bus.observe(doubled) instanceof Observable,
  }),
);
