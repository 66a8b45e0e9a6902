import { usePublisher, useTopic } from '@nidana/react';
import { cart, itemAdded } from './cart';

export function AddButton({ title }: { title: string }) {
  const count = useTopic(cart, (items) => items.length);
  const add = usePublisher(itemAdded);
  return <button onClick={() => add(title)}>Add ({count} in the cart)</button>;
}
