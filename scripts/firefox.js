import { createRequire } from 'node:module';
import { findOrInstall } from './debian.js';

/** Firefox looks up no host, and so reaches none, and what would try to is switched off. */
const OFFLINE = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
  'app.normandy.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
};

export function findFirefox() {
  return findOrInstall('firefox-esr', 'FIREFOX');
}

/** Starts headless Firefox, after `installTools`. Playwright drives only a Firefox of its own, so Puppeteer does it. */
export function launchFirefox() {
  const puppeteer = createRequire(new URL('../tools/runtimes/', import.meta.url))('puppeteer-core');
  return puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: OFFLINE,
    timeout: 120_000,
  });
}
