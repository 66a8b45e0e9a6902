import { useTopic, useTopology } from '@nidana/react';
import { memo, type ReactNode } from 'react';
import { Empty } from '../components/empty';
import { Heading } from '../components/heading';
import { stockFeed } from '../features/stock/service';
import { stock, unitsInStock } from '../features/stock/topics';

// The browser lays out only the shelves in sight, and React visits only the changed lot's shelf.
const SHELF = 100;

const count = (amount: number): string => amount.toLocaleString('en');

const Lot = memo(function Lot({ lot }: { lot: string }): ReactNode {
  const level = useTopic(stock.row(lot));
  return (
    <li>
      <span className="muted">{lot}</span>
      <span>{level?.name}</span>
      {/* A new element for each amount plays the animation again. */}
      <b key={level?.units}>{level?.units}</b>
    </li>
  );
});

function Units(): ReactNode {
  return <b className="units">{count(useTopic(unitsInStock))}</b>;
}

export default function StockPage(): ReactNode {
  useTopology(stockFeed);
  const lots = useTopic(stock.keys);
  const shelves = Array.from({ length: Math.ceil(lots.length / SHELF) }, (_, at) =>
    lots.slice(at * SHELF, (at + 1) * SHELF),
  );

  return (
    <div className="narrow">
      <Heading>Live stock</Heading>
      {lots.length === 0 ? (
        <Empty>Waiting for the warehouse.</Empty>
      ) : (
        <div className="card stock">
          <p>
            <Units /> units in {count(lots.length)} lots. Each change renders one row.
          </p>
          {shelves.map((shelf) => (
            <ul key={shelf[0]}>
              {shelf.map((lot) => (
                <Lot key={lot} lot={lot} />
              ))}
            </ul>
          ))}
        </div>
      )}
    </div>
  );
}
