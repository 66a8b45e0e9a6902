import { useTopic } from '@nidana/react';
import type { ReactNode } from 'react';
import { Empty } from '../components/empty';
import { Heading } from '../components/heading';
import { Link } from '../components/link';
import { ProductArt } from '../components/product-art';
import { Stepper } from '../components/stepper';
import { cart, cartTotals } from '../features/cart/topics';
import { formatMoney } from '../format';

export function CartPage(): ReactNode {
  const { lines } = useTopic(cart);
  const { count, subtotal } = useTopic(cartTotals);

  return (
    <>
      <Heading>Your cart</Heading>
      {count === 0 ? (
        <Empty>Your cart is empty.</Empty>
      ) : (
        <div className="columns">
          <ul className="card rows large">
            {lines.map(({ product, quantity }) => (
              <li key={product.id}>
                <ProductArt {...product} />
                <div className="grow">
                  <h2>{product.name}</h2>
                  <p className="muted">{formatMoney(product.price)}</p>
                </div>
                <Stepper product={product} quantity={quantity} />
              </li>
            ))}
          </ul>
          <section className="card stack" aria-label="Summary">
            <p className="spread total">
              Subtotal <strong>{formatMoney(subtotal)}</strong>
            </p>
            <p className="muted">Standard delivery is free.</p>
            <Link className="primary" href="/checkout">
              Check out
            </Link>
          </section>
        </div>
      )}
    </>
  );
}
