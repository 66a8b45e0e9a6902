import type { Session } from './topics';

/** Where a visitor to this path belongs instead, if anywhere. */
export function requireLogin({ path }: { path: string }, { status }: Session): string | undefined {
  if (status === 'anonymous' && path !== '/login') return '/login';
  return status === 'active' && path === '/login' ? '/' : undefined;
}
