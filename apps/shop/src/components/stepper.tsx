import { usePublisher } from '@nidana/react';
import type { ReactNode } from 'react';
import type { Line } from '../contract';
import { quantityChanged } from '../features/cart/topics';

export function Stepper({ product: { id, name }, quantity }: Line): ReactNode {
  const change = usePublisher(quantityChanged, 'react');
  return (
    <span className="stepper">
      <button
        aria-label={`One less ${name}`}
        onClick={() => change({ productId: id, quantity: quantity - 1 })}
      >
        −
      </button>
      <output>{quantity}</output>
      <button
        aria-label={`One more ${name}`}
        onClick={() => change({ productId: id, quantity: quantity + 1 })}
      >
        +
      </button>
    </span>
  );
}
