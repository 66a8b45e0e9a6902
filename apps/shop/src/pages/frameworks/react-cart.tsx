import { useTopic } from '@nidana/react';
import type { ReactNode } from 'react';
import { Stepper } from '../../components/stepper';
import { cart, cartTotals } from '../../features/cart/topics';
import { formatMoney } from '../../format';

export function ReactCart(): ReactNode {
  const { lines } = useTopic(cart);
  const { subtotal } = useTopic(cartTotals);
  return (
    <>
      <ul className="rows">
        {lines.map((line) => (
          <li key={line.product.id}>
            <span className="grow">{line.product.name}</span>
            <Stepper {...line} />
          </li>
        ))}
      </ul>
      <p className="spread">
        Subtotal <strong>{formatMoney(subtotal)}</strong>
      </p>
    </>
  );
}
