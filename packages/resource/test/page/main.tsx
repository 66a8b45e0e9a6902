import { createBus, eventTopic } from '@nidana/core';
import { BusProvider, useTopic, useTopology } from '@nidana/react';
import { StrictMode, useLayoutEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { defineResource, rest } from '../../src';
import type { Book } from '../server';

const loggedOut = eventTopic({ name: 'auth.logged-out' });
const books = defineResource<Book>('books', {
  client: rest({ url: '/books' }),
  storage: () => localStorage,
  resetOn: [loggedOut],
});
const bus = createBus({ services: [books.service] }).start();

/** What the page showed at the end of each task that mounted a shelf, which is before the browser could paint. */
const firstPaints: string[] = [];

function Shelf({ genre }: { genre: string }) {
  const view = books.list({ genre });
  useTopology(view);
  const { status, data } = useTopic(view.state);
  useLayoutEffect(() => {
    queueMicrotask(() => firstPaints.push(document.querySelector('output')!.textContent));
  }, [genre]);
  return <output>{status === 'ready' ? data.map(({ title }) => title).join() : status}</output>;
}

function App() {
  const [genre, setGenre] = useState('sf');
  Object.assign(window, { setGenre, firstPaints, rest, logOut: () => bus.publish(loggedOut) });
  return <Shelf genre={genre} />;
}

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <BusProvider bus={bus}>
      <App />
    </BusProvider>
  </StrictMode>,
);
