import { usePublisher, useTopic } from '@nidana/react';
import { online, dismiss, notifications } from '@nidana/services';
import type { ReactNode } from 'react';

// Both live regions are always in the page: a screen reader announces changes to one, not its arrival.

export function OfflineBanner(): ReactNode {
  return (
    <div className="banner" role="status">
      {!useTopic(online) && <p>You are offline. We will catch up later.</p>}
    </div>
  );
}

export function Toasts(): ReactNode {
  const close = usePublisher(dismiss, 'toast');
  return (
    <div className="toasts" role="log" aria-live="polite" aria-label="Notifications">
      {useTopic(notifications).map(({ id, type, message }) => (
        <p key={id} className="toast" data-type={type}>
          {message}
          <button aria-label="Dismiss" onClick={() => close(id)}>
            ×
          </button>
        </p>
      ))}
    </div>
  );
}
