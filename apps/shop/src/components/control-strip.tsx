import type { Recorder } from '@nidana/core/recorder';
import { usePublisher, useTopic } from '@nidana/react';
import { online } from '@nidana/services';
import { lazy, type ReactNode, useState } from 'react';
import { analyticsOutbox } from '../features/analytics/service';
import { canRequest, loggedOut, refreshRequested, session } from '../features/auth/topics';
import { socketStatus } from '../features/live/topics';
import { LazyBoundary } from './lazy-boundary';
import { ReportButton } from './report-button';

const DevtoolsPanel = lazy(() => import('./devtools-panel'));

/** A page cannot pull the plug, so this says what the browser would say if somebody did. */
function pretendOnline(isOnline: boolean): void {
  if (isOnline) Reflect.deleteProperty(navigator, 'onLine');
  else Object.defineProperty(navigator, 'onLine', { value: false, configurable: true });
  dispatchEvent(new Event(isOnline ? 'online' : 'offline'));
}

/** Starts the three flows. Each button causes one message, and knows nothing of who reacts. */
export function ControlStrip({ recorder }: { readonly recorder: Recorder }): ReactNode {
  const isOnline = useTopic(online);
  const isActive = useTopic(session, ({ status }) => status === 'active');
  const socket = useTopic(socketStatus);
  const queued = useTopic(analyticsOutbox.pending);
  const refresh = usePublisher(refreshRequested, 'control-strip');
  const logOut = usePublisher(loggedOut, 'control-strip');
  const [inspecting, setInspecting] = useState(false);

  return (
    <>
      <aside className="strip" aria-label="Demo controls">
        <strong>Nidana Bus demo</strong>
        <span className="socket" data-status={socket}>
          WebSocket {socket} · {queued} queued for analytics
        </span>
        <button disabled={!useTopic(canRequest)} onClick={() => refresh()}>
          Refresh token
        </button>
        <button onClick={() => pretendOnline(!isOnline)}>{isOnline ? 'Go offline' : 'Go online'}</button>
        <button disabled={!isActive} onClick={() => logOut()}>
          Log out
        </button>
        <ReportButton recorder={recorder} />
        <button aria-expanded={inspecting} onClick={() => setInspecting(!inspecting)}>
          DevTools
        </button>
      </aside>
      {inspecting && (
        <LazyBoundary>
          <DevtoolsPanel />
        </LazyBoundary>
      )}
    </>
  );
}
