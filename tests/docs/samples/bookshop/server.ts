import { onTestFinished, vi } from 'vitest';

/** Stands in for the bookshop's API and its feed of offers until the test ends. It gives the feeds that are open. */
export function stubServer(): Set<{ onmessage?: (event: { data: string }) => void }> {
  const open = new Set<object>();
  vi.stubGlobal('fetch', async (url: string, { method = 'GET' }: RequestInit) => {
    if (method === 'POST') return Response.json({ id: 7 });
    // A delete that is never answered shows that the row goes before the server agrees.
    if (method === 'DELETE') return new Promise(() => {});
    return Response.json([{ id: 1, title: String(url).includes('poetry') ? 'Odes' : 'Dune' }]);
  });
  vi.stubGlobal(
    'EventSource',
    class {
      constructor() {
        open.add(this);
      }
      close(): void {
        open.delete(this);
      }
    },
  );
  onTestFinished(() => void vi.unstubAllGlobals());
  return open;
}
