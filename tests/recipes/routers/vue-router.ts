import type { Router } from '@nidana/services';
import {
  isNavigationFailure,
  NavigationFailureType,
  START_LOCATION,
  type Router as VueRouter,
} from 'vue-router';

export function fromVueRouter(router: VueRouter): Router {
  let destination: string | undefined;
  router.beforeEach((to) => void (destination = to.fullPath));
  router.afterEach((_to, _from, failure) => {
    if (!isNavigationFailure(failure, NavigationFailureType.cancelled)) destination = undefined;
  });
  router.onError((error, to) => {
    if (to.fullPath === destination) destination = undefined;
    console.error(error); // Vue Router logs an error only while it has no handler.
  });
  return {
    url: () =>
      router.currentRoute.value === START_LOCATION ? undefined : router.currentRoute.value.fullPath,
    destination: () => destination,
    push: (url) => router.push(url),
    replace: (url) => router.replace(url),
    go: (delta) => router.go(delta),
    listen: (onChange) => router.afterEach((_to, _from, failure) => failure ?? onChange()),
  };
}
