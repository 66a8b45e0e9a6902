import type { ReactNode } from 'react';
import { Link } from './link';
import { ProductArt } from './product-art';

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="card empty">
      <ProductArt shape="cup" colour="#5f8a55" />
      <p>{children}</p>
      <Link className="primary" href="/">
        Browse the shop
      </Link>
    </div>
  );
}
