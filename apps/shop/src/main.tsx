import { createBus } from '@nidana/core';
import { record } from '@nidana/core/recorder';
import { BusProvider } from '@nidana/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { services, topologies } from './app';
import { loggedOut, sessionLost } from './features/auth/topics';
import { Shop } from './pages/shop';
import './styles/index.css';

const bus = createBus({ topologies, services }).start();
const recorder = record(bus, { history: 500, resetOn: [loggedOut, sessionLost] });

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <BusProvider bus={bus}>
      <Shop recorder={recorder} />
    </BusProvider>
  </StrictMode>,
);

// The SDK is large, so it comes after the page, and the shop works without it.
addEventListener('load', () => {
  import('./tracing').then(({ startTracing }) => startTracing(bus), console.warn);
});
