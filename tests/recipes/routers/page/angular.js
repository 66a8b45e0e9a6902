import '@angular/compiler';
import { APP_BASE_HREF } from '@angular/common';
import { Component, inject, provideEnvironmentInitializer } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, Router, RouterOutlet } from '@angular/router';
import { fromAngularRouter } from '../angular-router';
import { startApp } from './app';

const define = (metadata) => Component(metadata)(function Page() {});

bootstrapApplication(define({ selector: '#root', imports: [RouterOutlet], template: '<router-outlet />' }), {
  providers: [
    { provide: APP_BASE_HREF, useValue: '/' },
    provideRouter([{ path: '**', component: define({ template: '' }) }]),
    provideEnvironmentInitializer(() => {
      const router = inject(Router);
      startApp(fromAngularRouter(router), (url) => router.navigateByUrl(url));
    }),
  ],
});
