// Runs the broad program in Chromium and Firefox, and compares what they read with what Node reads. Each browser gets
// one blank page.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { launchChromium } from '../../scripts/chromium.js';
import { launchFirefox } from '../../scripts/firefox.js';
import { compareReadings } from './compare-readings.js';

const LAUNCHERS = { Chromium: launchChromium, Firefox: launchFirefox };
/** Below this share, refusals would hide the differences. */
const LEAST_READ_BY_BOTH = 0.5;

function bundle(program, globalName) {
  return buildSync({ entryPoints: [program], bundle: true, minify: true, write: false, globalName }).outputFiles[0]
    .text;
}

async function openPage(name, browser, project) {
  const page = await browser.newPage();
  const version = await browser.version();
  page.on('console', (message) => console.log(`${name} (${version}): ${message.text()}`));
  await page.evaluate(bundle(join(project, 'broad.js')));
  await page.evaluate(bundle(join(project, 'readings.js'), 'globalThis.readings'));
  // The drivers carry one text far faster than a long list of objects.
  const call = async (method, argument) =>
    JSON.parse(await page.evaluate(`JSON.stringify(readings.${method}(${JSON.stringify(argument)}))`));
  return { name, call };
}

function judge({ name, locales, texts, readByBoth, differences }) {
  console.log(`${name} and Node: ${locales} locales, ${texts} texts, ${readByBoth} read by both`);
  if (readByBoth > texts * LEAST_READ_BY_BOTH) return differences;
  return [...differences, `Too few texts are read by both ${name} and Node.`];
}

/** @param project A folder with the programs of test/package/consumer, in which Centime is installed. */
export async function testInBrowsers(project) {
  const readings = await import(pathToFileURL(join(project, 'readings.js')));
  const node = { name: 'Node', call: (method, argument) => readings[method](argument) };
  const browsers = [];
  try {
    const pages = [];
    for (const [name, launch] of Object.entries(LAUNCHERS)) {
      browsers.push(await launch());
      pages.push(await openPage(name, browsers.at(-1), project));
    }
    const faults = (await compareReadings(node, pages)).flatMap(judge);
    if (faults.length > 0) throw new Error(`The runtimes disagree:\n${faults.join('\n')}`);
  } finally {
    await Promise.all(browsers.map((browser) => browser.close()));
  }
}
