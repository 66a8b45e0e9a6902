import type { Bus } from '@nidana/core';
import { useBus, useTopic } from '@nidana/react';
import { type ReactNode, useEffect, useRef } from 'react';
import { Heading } from '../../components/heading';
import { ProductRows } from '../../components/product-rows';
import { productList } from '../../features/catalogue/topics';
import { mountAngular, mountSvelte, mountVue } from './mount';
import { ReactCart } from './react-cart';

/** Hands an element and the bus to another framework. */
function Island({ mount }: { mount: (element: HTMLElement, bus: Bus) => () => void }): ReactNode {
  const bus = useBus();
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => mount(host.current!, bus), [mount, bus]);
  return <div ref={host} />;
}

const CARTS = {
  React: <ReactCart />,
  Angular: <Island mount={mountAngular} />,
  Svelte: <Island mount={mountSvelte} />,
  Vue: <Island mount={mountVue} />,
};

/** Loaded on demand, and with it the three other frameworks. */
export default function FrameworksPage(): ReactNode {
  const suggestions = useTopic(productList.state, ({ data }) => data.slice(0, 3));
  return (
    <>
      <Heading>One cart, four frameworks</Heading>
      <div className="stack">
        <p>
          Each cart below is drawn by a different framework, and all four are on one bus. Change any of them.
        </p>
        <ProductRows products={suggestions} className="card suggestions" />
        <div className="frameworks">
          {Object.entries(CARTS).map(([name, cart]) => (
            <section key={name} className="card" aria-label={name}>
              <h2>{name}</h2>
              {cart}
            </section>
          ))}
        </div>
      </div>
    </>
  );
}
