import { goto } from '$app/navigation';
import { page } from '$app/state';
import type { Router } from '@nidana/services';
import { toStore } from 'svelte/store';

export const svelteKitRouter: Router = {
  url: () => page.url.pathname + page.url.search + page.url.hash,
  push: (url) => goto(url),
  replace: (url) => goto(url, { replaceState: true }),
  go: (delta) => history.go(delta),
  listen: (onChange) => toStore(() => page.url.href).subscribe(onChange),
};
