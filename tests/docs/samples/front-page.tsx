import { createBus, eventTopic, stateTopic, topology } from '@nidana/core';
import { BusProvider, usePublisher, useTopic } from '@nidana/react';

export const loggedOut = eventTopic({ name: 'auth.logged-out' });
const itemAdded = eventTopic<{ price: number }>({ name: 'cart.item-added' });
const total = stateTopic({ name: 'cart.total', initial: 0, resetOn: [loggedOut] });

const cart = topology('cart', ({ read, reduceInto }) => {
  reduceInto(total, read(itemAdded), (sum, item) => sum + item.price);
});

function AddButton() {
  const add = usePublisher(itemAdded);
  return <button onClick={() => add({ price: 4 })}>Add tea (total: €{useTopic(total)})</button>;
}

export const bus = createBus({ topologies: [cart] }).start();
export const app = (
  <BusProvider bus={bus}>
    <AddButton />
  </BusProvider>
);
