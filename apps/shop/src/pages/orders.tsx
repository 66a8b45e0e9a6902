import { usePublisher, useTopic } from '@nidana/react';
import type { ReactNode } from 'react';
import { Empty } from '../components/empty';
import { Fetched } from '../components/fetched';
import { Heading } from '../components/heading';
import { OrderLines } from '../components/order-lines';
import { DELIVERY, type Order } from '../contract';
import { orderList } from '../features/orders/topics';
import { formatDay, formatMoney, newestFirst } from '../format';

function OrderCard({ id, status, placedAt, lines, delivery, total }: Order): ReactNode {
  return (
    <article className="card stack">
      <header className="spread">
        <h2>{placedAt ? `Order ${id}` : 'New order'}</h2>
        <span className="muted grow">{placedAt && formatDay(placedAt)}</span>
        <span className="badge">{status}</span>
      </header>
      <OrderLines lines={lines} />
      <p className="spread">
        <span className="muted">{DELIVERY[delivery].label} delivery</span>
        <strong>{formatMoney(total)}</strong>
      </p>
    </article>
  );
}

export function OrdersPage(): ReactNode {
  const hasMore = useTopic(orderList.state, (state) => state.hasMore);
  const loadMore = usePublisher(orderList.loadMore, 'orders-page');

  return (
    <div className="narrow">
      <Heading>Your orders</Heading>
      <Fetched view={orderList} label="Orders" className="stack">
        {(orders) => (
          <>
            {orders.length === 0 && <Empty>You have no orders yet.</Empty>}
            {newestFirst(orders).map((order) => (
              <OrderCard key={order.id} {...order} />
            ))}
            {hasMore && <button onClick={() => loadMore()}>Show older orders</button>}
          </>
        )}
      </Fetched>
    </div>
  );
}
