import { Component } from '@angular/core';
import type { Routes } from '@angular/router';
import { injectTopic, provideNidanaModule } from '@nidana/angular';
import { offer, offerFeed } from './offers';

@Component({ template: `<h1>{{ text() }}</h1>` })
export class OfferPage {
  readonly text = injectTopic(offer);
}

export const routes: Routes = [
  { path: 'offers', component: OfferPage, providers: [provideNidanaModule(offerFeed)] },
];
