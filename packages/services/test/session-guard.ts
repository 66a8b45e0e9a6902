import { eventTopic, stateTopic, topology } from '@nidana/core';

export const session = stateTopic({ name: 'auth.session', initial: 'loading', sensitive: true });
export const sessionChanged = eventTopic({ name: 'auth.session-changed' });
export const sessionOwner = topology('auth', ({ read, write }) => write(session, read(sessionChanged)));

export const guard = {
  state: session,
  check({ path }, state) {
    if (path !== '/login' && !path.startsWith('/account')) return 'allow';
    if (state === 'loading') return 'wait';
    if (path === '/login') return state === 'in' ? { redirect: '/' } : 'allow';
    return state === 'in' ? 'allow' : { redirect: '/login', comeBack: true };
  },
};

/** Targets that leave the app. `host` stands for another server. */
export function foreignTargets(host) {
  return [
    `http://${host}/x`,
    `//${host}`,
    `/\\${host}`,
    `\\\\${host}`,
    `/\t/${host}`,
    ` //${host}`,
    `/.//${host}`,
    `/a/..//${host}`,
    `https:${host}`,
    `blob:http://${host}/x`,
    'javascript:void(globalThis.ran=true)',
    ' JaVa\nScript:void(globalThis.ran=true)',
    'data:text/html,x',
    'http://',
  ];
}
