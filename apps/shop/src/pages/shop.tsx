import type { Recorder } from '@nidana/core/recorder';
import { useTopic } from '@nidana/react';
import { currentRoute, matchRoute } from '@nidana/services';
import { type ComponentType, lazy, type ReactNode } from 'react';
import { ControlStrip } from '../components/control-strip';
import { Empty } from '../components/empty';
import { Header } from '../components/header';
import { Heading } from '../components/heading';
import { OfflineBanner, Toasts } from '../components/notices';
import { LazyBoundary } from '../components/lazy-boundary';
import { session, user } from '../features/auth/topics';
import { CartPage } from './cart';
import { CataloguePage } from './catalogue';
import { GuidesPage } from './guides';
import { LoginPage } from './login';
import { OrdersPage } from './orders';
import { ProfilePage } from './profile';

const PAGES: Record<string, ComponentType> = {
  '/': CataloguePage,
  '/cart': CartPage,
  '/checkout': lazy(() => import('./checkout')),
  '/frameworks': lazy(() => import('./frameworks')),
  '/guides/:page?': GuidesPage,
  '/orders': OrdersPage,
  '/profile': ProfilePage,
  '/stock': lazy(() => import('./stock')),
};

function NotFoundPage(): ReactNode {
  return (
    <>
      <Heading>Page not found</Heading>
      <Empty>There is nothing at this address.</Empty>
    </>
  );
}

function CurrentPage(): ReactNode {
  const route = useTopic(currentRoute);
  const userId = useTopic(user);
  if (!route) return null;
  if (route.path === '/login') return <LoginPage />;

  const [pattern, Page] = Object.entries(PAGES).find(([pattern]) => matchRoute(pattern, route)) ?? [
    route.path,
    NotFoundPage,
  ];
  // What a form holds is not on the bus, so the key gives each user a page of their own.
  return (
    <main key={userId} id="main" className="page" tabIndex={-1}>
      <LazyBoundary key={pattern}>
        <Page />
      </LazyBoundary>
    </main>
  );
}

export function Shop({ recorder }: { readonly recorder: Recorder }): ReactNode {
  const isActive = useTopic(session, ({ status }) => status === 'active');
  return (
    <>
      <div className="top">
        <OfflineBanner />
        {isActive && <Header />}
      </div>
      <CurrentPage />
      <div className="bottom">
        <Toasts />
        <ControlStrip recorder={recorder} />
      </div>
    </>
  );
}
