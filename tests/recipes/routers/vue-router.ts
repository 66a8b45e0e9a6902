import type { Router } from '@nidana/services';
import { START_LOCATION, type Router as VueRouter } from 'vue-router';

export const fromVueRouter = (router: VueRouter): Router => ({
  url: () => (router.currentRoute.value === START_LOCATION ? undefined : router.currentRoute.value.fullPath),
  push: (url) => router.push(url),
  replace: (url) => router.replace(url),
  go: (delta) => router.go(delta),
  listen: (onChange) => router.afterEach((_to, _from, failure) => failure ?? onChange()),
});
