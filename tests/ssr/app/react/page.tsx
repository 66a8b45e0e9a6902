import { usePublisher, useTopic, useTopology } from '@nidana/react';
import { Suspense, use } from 'react';
import { added, cartModule, count, offer, theme, user } from '../shop';

function Cart({ paused }) {
  if (paused) use(paused);
  const add = usePublisher(added);
  return (
    <>
      <ul>
        {useTopic(added).map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
      <p>{useTopic(offer)}</p>
      <output>{useTopic(theme)}</output>
      <button onClick={() => add('more')}>{useTopic(count)}</button>
    </>
  );
}

export function Page({ pause }) {
  useTopology(cartModule);
  return (
    <main>
      <h1>{useTopic(user)}</h1>
      <Suspense>
        <Cart paused={pause?.()} />
      </Suspense>
    </main>
  );
}
