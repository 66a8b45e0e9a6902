import '@picocss/pico/css/pico.fuchsia.min.css';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { provideNidana, provideNidanaModule } from '@nidana/angular';
import { createBus } from '@nidana/core';
import { keyboard } from './keyboard';
import { App, ResultsPage, VotePage } from './pages';
import { poll } from './poll';
import { results } from './results';

const bus = createBus({ topologies: [poll], services: [keyboard] }).start();

import.meta.hot?.accept('./poll', (edited) => edited && bus.replace(edited.poll));

bootstrapApplication(App, {
  providers: [
    provideNidana(bus),
    provideRouter([
      { path: '', component: VotePage },
      { path: 'results', component: ResultsPage, providers: [provideNidanaModule(results)] },
    ]),
  ],
}).catch(console.error);
