import { type Router as AngularRouter, NavigationEnd } from '@angular/router';
import type { Router } from '@nidana/services';

export const fromAngularRouter = (router: AngularRouter): Router => ({
  url: () => (router.navigated ? router.url : undefined),
  destination: () => router.currentNavigation()?.extractedUrl.toString(),
  push: (url) => router.navigateByUrl(url),
  replace: (url) => router.navigateByUrl(url, { replaceUrl: true }),
  go: (delta) => history.go(delta),
  listen(onChange) {
    const subscription = router.events.subscribe((event) => event instanceof NavigationEnd && onChange());
    return () => subscription.unsubscribe();
  },
});
