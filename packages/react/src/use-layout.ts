import { useImperativeHandle } from 'react';

/** A layout effect without a clean-up. Unlike `useLayoutEffect`, React 18 does not warn of it on the server. */
export function useLayout(effect: () => void): void {
  useImperativeHandle(
    () => {},
    () => {
      effect();
      return undefined;
    },
  );
}
