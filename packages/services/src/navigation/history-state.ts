/** The number that the current history entry carries, if any. */
export function storedPosition(): number | undefined {
  const stored: unknown = window.history.state?.nidanaPosition;
  return typeof stored === 'number' ? stored : undefined;
}

/**
 * Calls the History API, and says whether the browser took the call. Past their limits, Chromium ignores calls, and
 * Safari and Firefox throw.
 */
export function writeEntry(method: 'pushState' | 'replaceState', state: object, url?: string): boolean {
  const { history } = window;
  const before: unknown = history.state;
  try {
    history[method](state, '', url);
  } catch (error) {
    if ((error as Error | undefined)?.name === 'SecurityError') return false;
    throw error;
  }
  return history.state !== before;
}

/**
 * Adds a number to the current entry's state, and says whether the browser is taking calls. A state of other code
 * that has no room for a number, such as a string, is left as it is.
 */
export function storePosition(nidanaPosition: number): boolean {
  const state: unknown = window.history.state ?? {};
  if (Object.prototype.toString.call(state) !== '[object Object]') return true;
  return writeEntry('replaceState', { ...(state as object), nidanaPosition });
}
