import { BusProvider } from '@nidana/react';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { resumeBus } from '../resume';
import { Page } from './page';

hydrateRoot(
  document.getElementById('app'),
  <StrictMode>
    <BusProvider bus={resumeBus()}>
      <Page />
    </BusProvider>
  </StrictMode>,
);
