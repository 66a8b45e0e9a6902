import 'zone.js/node';
import '@angular/compiler';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { bootstrap } from './page';

const document = '<app-root></app-root>';
console.log(
  await renderApplication((context) => bootstrap([provideServerRendering()], context), { document }),
);
