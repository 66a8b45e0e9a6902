/** What a caller gets when its request is dropped. It has the name that `fetch` uses, so one check serves both. */
export function dropped(name: string, reason: string): Error {
  return Object.assign(new Error(`The request to "${name}" was dropped, because ${reason}.`), {
    name: 'AbortError',
    dropped: true,
  });
}

/** Whether an error says that a request was dropped. The name counts too, since an app's error may have a `dropped`. */
export function isDropped(error: unknown): boolean {
  return isAbort(error) && 'dropped' in (error as object);
}

/** Whether an error says that work was cancelled. */
export function isAbort(error: unknown): boolean {
  return (error as Partial<Error> | null | undefined)?.name === 'AbortError';
}
