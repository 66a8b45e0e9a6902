import type { Router } from '@nidana/services';
import { createPath, type DataRouter } from 'react-router';

export const fromReactRouter = (router: DataRouter): Router => ({
  url: () => createPath(router.state.location),
  destination: () => router.state.navigation.location && createPath(router.state.navigation.location),
  push: (url) => router.navigate(url),
  replace: (url) => router.navigate(url, { replace: true }),
  go: (delta) => router.navigate(delta),
  listen: (onChange) => router.subscribe(({ navigation }) => navigation.state === 'idle' && onChange()),
});
