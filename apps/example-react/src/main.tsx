import '@picocss/pico/css/pico.jade.min.css';
import { createBus } from '@nidana/core';
import { BusProvider } from '@nidana/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, Route, Routes } from 'react-router';
import { cartOwner } from './cart';
import { CheckoutPage, Layout, TeasPage } from './pages';
import { tabTitle } from './tab-title';

const bus = createBus({ topologies: [cartOwner], services: [tabTitle] }).start();

import.meta.hot?.accept('./cart', (edited) => edited && bus.replace(edited.cartOwner));

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <BusProvider bus={bus}>
      <BrowserRouter>
        <Routes>
          <Route element={<Layout />}>
            <Route index element={<TeasPage />} />
            <Route path="checkout" element={<CheckoutPage />} />
          </Route>
        </Routes>
      </BrowserRouter>
    </BusProvider>
  </StrictMode>,
);
