import '@angular/compiler';
import { APP_BASE_HREF } from '@angular/common';
import { Component, inject, provideEnvironmentInitializer } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, Router, RouterOutlet } from '@angular/router';
import { fromAngularRouter } from '../angular-router';
import { startApp } from './app';
import { load } from './loading';

const define = (metadata) => Component(metadata)(function Page() {});

bootstrapApplication(define({ selector: '#root', imports: [RouterOutlet], template: '<router-outlet />' }), {
  providers: [
    { provide: APP_BASE_HREF, useValue: '/' },
    provideRouter([
      {
        path: '**',
        component: define({ template: '' }),
        resolve: { page: (_route, { url }) => load(url) },
        runGuardsAndResolvers: 'always',
      },
    ]),
    provideEnvironmentInitializer(() => {
      const router = inject(Router);
      startApp(fromAngularRouter(router), (url, replaceUrl) => router.navigateByUrl(url, { replaceUrl }));
    }),
  ],
});
