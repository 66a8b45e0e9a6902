/**
 * An init script for a page that uses `setOffline`.
 *
 * When its simulated outage ends, Chromium tells the page and its network process separately. If the page hears first,
 * its next request still fails, so this holds the `online` event back until a request gets through.
 */
export function announceOnlineOnceConnected(): void {
  addEventListener('online', async (event) => {
    if (!event.isTrusted) return;
    event.stopImmediatePropagation();
    let response: Response | undefined;
    while (!response) response = await fetch('/', { cache: 'no-store' }).catch(() => undefined);
    dispatchEvent(new Event('online'));
  });
}
