import { usePublisher } from '@nidana/react';
import type { ReactNode } from 'react';
import type { Product } from '../contract';
import { itemAdded } from '../features/cart/topics';

export function AddButton({ product }: { product: Product }): ReactNode {
  const add = usePublisher(itemAdded, 'add-button');
  return (
    <button aria-label={`Add ${product.name} to cart`} onClick={() => add(product)}>
      Add
    </button>
  );
}
