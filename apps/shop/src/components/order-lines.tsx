import type { ReactNode } from 'react';
import type { Line } from '../contract';
import { formatMoney } from '../format';
import { ProductArt } from './product-art';

export function OrderLines({ lines }: { lines: readonly Line[] }): ReactNode {
  return (
    <ul className="rows">
      {lines.map(({ product, quantity }) => (
        <li key={product.id}>
          <ProductArt {...product} />
          <span className="grow">
            {quantity} × {product.name}
          </span>
          {formatMoney(product.price * quantity)}
        </li>
      ))}
    </ul>
  );
}
