import { type Entity, type ResourceOptions, rest } from '@nidana/resource';
import { authHeaders, canRequest, loggedOut } from './features/auth/topics';

/** How every resource reaches the server: with the token, only while it can, and forgetting all at logout. */
export function fromApi<T extends Entity>(path: string): ResourceOptions<T> {
  return {
    client: rest({ url: `/api/${path}` }),
    headers: authHeaders,
    online: canRequest,
    resetOn: [loggedOut],
  };
}
