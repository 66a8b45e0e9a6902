import { createBus, eventTopic, stateTopic, topology } from '@nidana/core';
import { map, Observable } from 'rxjs';

const added = eventTopic<number>({ name: 'added' });
const doubled = stateTopic({ name: 'doubled', initial: 0 });
const doubling = topology('doubling', ({ read, write }) => {
  write(doubled, read(added).pipe(map((price) => price * 2)));
});

const bus = createBus({ topologies: [doubling] }).start();
bus.publish(added, 2);
console.log(`${bus.getCurrentValue(doubled)} ${bus.observe(doubled) instanceof Observable}`);
