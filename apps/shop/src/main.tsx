import { createBus } from '@nidana/core';
import { BusProvider } from '@nidana/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { services, topologies } from './app';
import { Shop } from './pages/shop';
import './styles/index.css';

const bus = createBus({ topologies, services }).start();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <BusProvider bus={bus}>
      <Shop />
    </BusProvider>
  </StrictMode>,
);

// The SDK is large, so it comes after the page, and the shop works without it.
addEventListener('load', () => {
  import('./tracing').then(({ startTracing }) => startTracing(bus), console.warn);
});
