import { deepStrictEqual } from 'node:assert';
import { timePerCall } from './measure.js';
import { MONEY_CASES } from './money-cases.js';
import { TIME_CASES } from './time-cases.js';

const ROUNDS = 9;

const answersOf = ([inputs, action, answer]) => inputs.map((input, index) => answer(action(input, index)));

/** Times every contender in this process, in turns, so that a busy moment does not fall on one of them alone. */
export async function comparePeers(filter) {
  const cases = [...MONEY_CASES, ...TIME_CASES]
    .filter(({ name }) => name.includes(filter))
    .map((entry) => ({
      ...entry,
      contenders: Object.entries({ Centime: entry.centime, ...entry.peers, ...entry.platform }),
    }));
  for (const { name, centime, contenders } of cases) {
    for (const [who, contender] of contenders)
      deepStrictEqual(answersOf(contender), answersOf(centime), `${who} differs on ${name}`);
  }

  const results = [];
  for (const { name, required, peers, platform = {}, contenders } of cases) {
    const samples = contenders.map(() => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, [, [inputs, action]]] of contenders.entries())
        samples[index].push(await timePerCall(inputs, action));
    }
    // A busy machine only ever adds time, so each contender's best turn is the one to compare.
    const times = Object.fromEntries(contenders.map(([who], index) => [who, Math.min(...samples[index])]));
    const [fastest] = Object.keys(peers).sort((a, b) => times[a] - times[b]);
    results.push({
      name,
      required,
      times,
      fastest,
      platform: Object.keys(platform)[0],
      speedup: times[fastest] / times.Centime,
    });
  }
  return results;
}
