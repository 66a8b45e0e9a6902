import { BROWSER_REMEDY, findBrowser } from './browser';

/** Vitest global setup: without a browser, fails under CI and otherwise says what was skipped. */
export default function browserNotice(): () => void {
  const found = findBrowser();
  if (!found && process.env.CI === 'true') throw new Error(`No browser found. ${BROWSER_REMEDY}`);
  return () => {
    if (!found) console.warn(`No browser found, so every *.browser.test.ts was skipped. ${BROWSER_REMEDY}`);
  };
}
