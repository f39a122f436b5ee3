// Compares what a browser reads with what Node reads. Their locale data differs, so one may refuse what the other reads,
// but they must never give two values for one text.
import { currencyOf, TAGS } from './locales.js';

const keyOf = ({ locale, kind, text }) => `${locale} ${kind} ${JSON.stringify(text)}`;

/** Reads samples in a runtime, and gives the values by the sample's key. */
async function readIn(runtime, samples) {
  const values = await runtime.call('read', samples);
  return new Map(samples.map((sample, index) => [keyOf(sample), values[index]]));
}

/**
 * Each runtime has a `name`, and a `call` that runs a function of test/package/consumer/readings.js in it. In a locale,
 * all of them read what any of them prints.
 */
export async function compareReadings(node, browsers) {
  const tags = await node.call('claimed', TAGS);
  const claims = new Map();
  const samples = new Map();
  for (const runtime of [node, ...browsers]) {
    const claimed = await runtime.call('claimed', tags);
    claims.set(runtime, new Set(claimed));
    const locales = claimed.map((locale) => ({ locale, currency: currencyOf(locale) }));
    for (const sample of await runtime.call('samples', locales)) samples.set(keyOf(sample), sample);
  }

  const samplesFor = (runtime) => [...samples.values()].filter(({ locale }) => claims.get(runtime).has(locale));
  const inNode = await readIn(node, samplesFor(node));
  const results = [];
  for (const browser of browsers) {
    const inBrowser = await readIn(browser, samplesFor(browser));
    const readByBoth = [...inBrowser].filter(([key, value]) => value !== null && inNode.get(key) !== null);
    const differences = readByBoth
      .filter(([key, value]) => value !== inNode.get(key))
      .map(([key, value]) => `${key} is ${value} in ${browser.name}, and ${inNode.get(key)} in Node`);
    const counts = { locales: claims.get(browser).size, texts: inBrowser.size, readByBoth: readByBoth.length };
    results.push({ name: browser.name, ...counts, differences });
  }
  return results;
}
