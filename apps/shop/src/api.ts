import { authHeaders, canRequest, loggedOut } from './features/auth/topics';
import type { ResourceOptions } from './shell/resource';

/** How every resource reaches the server: with the token, only while it can, and forgetting all at logout. */
export function fromApi(path: string): ResourceOptions {
  return { url: `/api/${path}`, headers: authHeaders, online: canRequest, resetOn: [loggedOut] };
}
