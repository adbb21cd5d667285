import { type Browser, chromium } from 'playwright-core';
import { findProgram } from './programs.ts';

export type { Browser, Page } from 'playwright-core';
export { type BundleOptions, type ServedBundle, serveBundle } from './chromium-bundle.ts';

/** Without these, Chromium calls home at every start. */
const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Chromium's path, for `describe.skipIf(!path)`. See `findProgram` for when it is missing. */
export function findChromium(neededFor: string): string | undefined {
  return findProgram(['chromium', 'chromium-browser', 'google-chrome'], neededFor);
}

/** Starts headless Chromium on an empty profile. Pages have `gc()` and exact heap sizes. */
export function launchChromium(executablePath: string): Promise<Browser> {
  const args = [...OFFLINE, '--js-flags=--expose-gc', '--enable-precise-memory-info'];
  return chromium.launch({ executablePath, args, headless: true });
}
