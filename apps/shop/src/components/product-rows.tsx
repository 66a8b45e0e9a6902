import type { ReactNode } from 'react';
import type { Product } from '../contract';
import { AddButton } from './add-button';
import { ProductArt } from './product-art';

export function ProductRows({
  products,
  className = '',
}: {
  products: readonly Product[];
  className?: string;
}): ReactNode {
  return (
    <ul className={`rows ${className}`}>
      {products.map((product) => (
        <li key={product.id}>
          <ProductArt {...product} />
          <span className="grow">{product.name}</span>
          <AddButton product={product} />
        </li>
      ))}
    </ul>
  );
}
