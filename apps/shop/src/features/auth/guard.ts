import type { Route, Verdict } from '@nidana/services';
import type { Session } from './topics';

/** Every page but the login page needs a session. A visitor without one comes back after logging in. */
export function requireLogin({ path }: Pick<Route, 'path'>, { status }: Session): Verdict {
  if (status === 'loading') return 'wait';
  if (path === '/login') return status === 'active' ? { redirect: '/' } : 'allow';
  return status === 'active' ? 'allow' : { redirect: '/login', comeBack: path !== '/' };
}
