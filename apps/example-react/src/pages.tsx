import { usePublisher, useTopic, useTopology } from '@nidana/react';
import type { ReactNode } from 'react';
import { NavLink, Outlet } from 'react-router';
import { checkout } from './checkout';
import { cart, teaAdded, total, wrapChosen, wrapped } from './topics';

const TEAS = [
  { name: 'Assam', price: 4 },
  { name: 'Sencha', price: 6 },
  { name: 'Rooibos', price: 5 },
];

export function Layout(): ReactNode {
  const count = useTopic(cart, (teas) => teas.length);
  return (
    <main>
      <nav>
        <ul>
          <li>
            <strong>Tea shop</strong>
          </li>
        </ul>
        <ul>
          <li>
            <NavLink to="/">Teas</NavLink>
          </li>
          <li>
            <NavLink to="/checkout">Checkout ({count})</NavLink>
          </li>
        </ul>
      </nav>
      <Outlet />
    </main>
  );
}

export function TeasPage(): ReactNode {
  const add = usePublisher(teaAdded);
  return (
    <div className="grid">
      {TEAS.map((tea) => (
        <article key={tea.name}>
          <h2>{tea.name}</h2>
          <p>€{tea.price} for 100 g</p>
          <button onClick={() => add(tea)}>Add {tea.name}</button>
        </article>
      ))}
    </div>
  );
}

export function CheckoutPage(): ReactNode {
  useTopology(checkout);
  const teas = useTopic(cart);
  const isWrapped = useTopic(wrapped);
  const euros = useTopic(total);
  const chooseWrap = usePublisher(wrapChosen);
  return (
    <article>
      <h2>Total: €{euros}</h2>
      <p>{teas.map((tea) => tea.name).join(', ') || 'Your cart is empty.'}</p>
      <label>
        <input type="checkbox" checked={isWrapped} onChange={(event) => chooseWrap(event.target.checked)} />
        Gift wrap (€2)
      </label>
    </article>
  );
}
