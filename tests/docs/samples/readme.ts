import { createBus, eventTopic, service, stateTopic, topology } from '@nidana/core';

const itemAdded = eventTopic<{ price: number }>({ name: 'cart.item-added' });
const loggedOut = eventTopic({ name: 'auth.logged-out' });
const total = stateTopic({ name: 'cart.total', initial: 0 });

const cart = topology('cart', ({ read, reduceInto }) => {
  reduceInto(total, read(itemAdded), (sum, item) => sum + item.price);
  reduceInto(total, read(loggedOut), () => 0);
});
const logger = service('logger', { reads: [total] }, ({ on }) => {
  on(total, (sum) => console.log(sum));
});

const bus = createBus({ topologies: [cart], services: [logger] }).start(); // logs 0
bus.publish(itemAdded, { price: 4 }); // logs 4
bus.publish(loggedOut); // logs 0
