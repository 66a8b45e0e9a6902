import { goto } from '$app/navigation';
import { navigating, page } from '$app/state';
import type { Router } from '@nidana/services';
import { toStore } from 'svelte/store';

const pathOf = (url: URL) => url.pathname + url.search + url.hash;

export const svelteKitRouter: Router = {
  url: () => pathOf(page.url),
  destination: () => (navigating.to ? pathOf(navigating.to.url) : undefined),
  push: (url) => goto(url),
  replace: (url) => goto(url, { replaceState: true }),
  go: (delta) => history.go(delta),
  listen: (onChange) => toStore(() => page.url.href).subscribe(onChange),
};
