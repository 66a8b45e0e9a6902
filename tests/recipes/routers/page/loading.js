/** What each router awaits before it shows a URL. A test holds a page back by defining `window.load`. */
export const load = async (url) => void (await window.load?.(url));
