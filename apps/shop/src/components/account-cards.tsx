import type { ReactNode } from 'react';
import { orderList } from '../features/orders/topics';
import { pickList } from '../features/picks/topics';
import { myRewards } from '../features/rewards/topics';
import { formatMoney, newestFirst } from '../format';
import { Fetched } from './fetched';
import { Link } from './link';
import { ProductRows } from './product-rows';

export function RewardsCard(): ReactNode {
  return (
    <Fetched view={myRewards} label="Rewards" className="card">
      {(accounts) =>
        accounts.map(({ id, points, goal }) => (
          <div key={id}>
            <h2>{points} leaves</h2>
            <progress aria-label="Leaves towards the next level" value={points} max={goal} />
            <p className="muted">One for each dollar. {goal - points} more to the next level.</p>
          </div>
        ))
      }
    </Fetched>
  );
}

export function LatestOrderCard(): ReactNode {
  return (
    <Fetched view={orderList} label="Latest order" className="card">
      {(orders) => {
        const [order] = newestFirst(orders);
        return (
          <>
            <h2>Latest order</h2>
            {order ? (
              <p className="spread">
                <Link href="/orders">{formatMoney(order.total)}</Link>
                <span className="badge">{order.status}</span>
              </p>
            ) : (
              <p className="muted">None yet.</p>
            )}
          </>
        );
      }}
    </Fetched>
  );
}

export function PicksCard(): ReactNode {
  return (
    <Fetched view={pickList} label="Picked for you" className="card">
      {(picks) => (
        <>
          <h2>Picked for you</h2>
          <ProductRows products={picks} />
        </>
      )}
    </Fetched>
  );
}
