import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const INSTALLS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** What to do when there is no browser. */
export const BROWSER_REMEDY = 'Install Chromium, Chrome or Edge, or set CHROME_PATH to its executable.';

/** The browser named by `CHROME_PATH`, else one on `PATH`, else an installed Chrome or Edge. */
export function findBrowser(): string | undefined {
  const { CHROME_PATH, PATH = '' } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) => COMMANDS.map((command) => join(folder, command)));
  return (CHROME_PATH ? [CHROME_PATH] : [...onPath, ...INSTALLS]).find((path) => existsSync(path));
}

/**
 * Starts a headless browser that makes no requests of its own. `without` drops some of Playwright's default
 * arguments, such as `--disable-back-forward-cache`, for a test of what they switch off.
 */
export function launchBrowser({ without = [] }: { without?: string[] } = {}): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(`No browser found. ${BROWSER_REMEDY}`);
  return chromium.launch({
    executablePath,
    ignoreDefaultArgs: without,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
    ],
  });
}
