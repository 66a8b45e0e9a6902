import { usePublisher, useTopic } from '@nidana/react';
import type { ReactNode } from 'react';
import { LatestOrderCard, PicksCard, RewardsCard } from '../components/account-cards';
import { AddButton } from '../components/add-button';
import { Fetched } from '../components/fetched';
import { Heading } from '../components/heading';
import { OnboardingCard } from '../components/onboarding-card';
import { ProductArt } from '../components/product-art';
import { CATEGORIES } from '../contract';
import { filter, filterChanged, matches, productList } from '../features/catalogue/topics';
import { formatMoney } from '../format';

function Filters(): ReactNode {
  const { text, category: chosen } = useTopic(filter);
  const change = usePublisher(filterChanged, 'catalogue-page');

  return (
    <div className="filters" role="search">
      {[null, ...CATEGORIES].map((category) => (
        <button key={category} aria-pressed={category === chosen} onClick={() => change({ category })}>
          {category ?? 'All'}
        </button>
      ))}
      <input
        type="search"
        aria-label="Search"
        placeholder="Search the shop"
        value={text}
        onChange={({ target }) => change({ text: target.value })}
      />
    </div>
  );
}

function Products(): ReactNode {
  const products = useTopic(matches);
  if (!products) return <p className="skeleton">Loading…</p>;
  return (
    <>
      <p className="muted nothing" role="status">
        {products.length === 0 && 'Nothing matches. Try another word or category.'}
      </p>
      <ul className="products">
        {products.map((product) => (
          <li key={product.id}>
            <ProductArt {...product} />
            <h2>{product.name}</h2>
            <p className="muted grow">{product.description}</p>
            <p className="spread">
              <strong>{formatMoney(product.price)}</strong>
              <AddButton product={product} />
            </p>
          </li>
        ))}
      </ul>
    </>
  );
}

export function CataloguePage(): ReactNode {
  return (
    <>
      <Heading>Good tea, and things to make it in</Heading>
      <div className="columns">
        <div>
          <Filters />
          <Fetched view={productList} label="Products">
            {() => <Products />}
          </Fetched>
        </div>
        <aside className="stack account" aria-label="Your account">
          <OnboardingCard />
          <RewardsCard />
          <LatestOrderCard />
          <PicksCard />
        </aside>
      </div>
    </>
  );
}
