import { chromium } from 'playwright-core';
import { findOrInstall } from './debian.js';

export function findChromium() {
  return findOrInstall('chromium', 'CHROMIUM');
}

/** Starts headless Chromium. Playwright switches its background networking off. */
export function launchChromium() {
  return chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] });
}
