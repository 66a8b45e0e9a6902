import { type Cause, eventTopic, type Service, service, type StateTopic, stateTopic } from '@nidana/core';

export interface Route {
  readonly path: string;
}

export const navigate = eventTopic<string>({ name: 'navigation.navigate' });
export const currentRoute = stateTopic<Route>({ name: 'navigation.route', initial: { path: '/' } });

export function navigationService<T>(
  state: StateTopic<T>,
  guard: (route: Route, state: T) => string | undefined,
): Service {
  return service(
    'navigation',
    { reads: [navigate, state], writes: [currentRoute] },
    ({ on, get, publish, signal }) => {
      const settle = (cause?: Cause): void => {
        const redirect = guard({ path: location.pathname }, get(state));
        if (redirect) history.replaceState(null, '', redirect);
        publish(currentRoute, { path: location.pathname }, cause);
      };
      on(state, (_, message) => settle(message));
      on(navigate, (path, message) => {
        history.pushState(null, '', path);
        settle(message);
      });
      addEventListener('popstate', () => settle(), { signal });
    },
  );
}
