// Times Centime and its peers on the same operations, after checking that they give the same answers.
import { deepStrictEqual } from 'node:assert';
import { Temporal as JsTemporal } from '@js-temporal/polyfill';
import { Temporal as SecondTemporal } from 'temporal-polyfill/implementation';
import { DATE_CASES } from './cases/dates.js';
import { DURATION_CASES } from './cases/durations.js';
import { MOMENT_CASES } from './cases/moments.js';
import { MONEY_CASES } from './cases/money.js';
import { RECORD_CASES } from './cases/records.js';
import { TEXT_CASES } from './cases/time-text.js';
import { nanosecondsPerRun } from './measure.js';

const GROUPS = {
  Money: MONEY_CASES,
  Moments: MOMENT_CASES,
  'Dates and times of day': DATE_CASES,
  'Durations and intervals': DURATION_CASES,
  'Formatting and parsing time': TEXT_CASES,
  Records: RECORD_CASES,
};
const POLYFILLS = { '@js-temporal/polyfill': JsTemporal, 'temporal-polyfill': SecondTemporal };

const TURNS = 9;
const TURN_MS = 20;
/** After two turns, a peer this many times slower than the fastest one sits out the rest, unless a lead needs it. */
const HOPELESS = 3;
/** A central operation keeps its lead over all peers but these, which it has only to beat. */
const ONLY_TO_BEAT = ['@internationalized/date', 'bignumber.js', 'date-fns', 'dayjs'];

/** Each contender, with a function that runs it on all its inputs and keeps every result. */
function contendersOf({ inputs, actions }) {
  const { Temporal, ...others } = actions;
  const polyfills = Temporal ? Object.keys(POLYFILLS).map((who) => [who, Temporal]) : [];
  return [...Object.entries(others), ...polyfills].map(([who, action]) => {
    const values = Array.isArray(inputs) ? inputs : (inputs[who] ?? inputs.Temporal(POLYFILLS[who]));
    const partners = values.toReversed();
    const namespace = POLYFILLS[who];
    const run = () => {
      const results = new Array(values.length);
      for (let index = 0; index < values.length; index++) {
        results[index] = action(values[index], partners[index], index, namespace);
      }
      return results;
    };
    return { who, run, count: values.length, best: Infinity };
  });
}

function requireSameAnswers({ name, answer }, [ours, ...peers]) {
  const answersOf = ({ run }) => run().map((result) => answer(result));
  const expected = answersOf(ours);
  for (const peer of peers) deepStrictEqual(answersOf(peer), expected, `${peer.who} differs on ${name}`);
}

/** The contenders take turns, so that a busy moment does not fall on one of them alone. */
async function race(operation) {
  const { contenders } = operation;
  const [ours, ...peers] = contenders;
  const fastestPeer = () => peers.reduce((fastest, peer) => (peer.best < fastest.best ? peer : fastest));
  for (let turn = 0; turn < TURNS; turn++) {
    for (const contender of contenders) {
      const isHopeless = turn >= 2 && contender !== ours && contender.best > HOPELESS * fastestPeer().best;
      if (isHopeless && !operation.lead) continue;
      // A busy machine only ever adds time, so each contender's best turn is the one to compare.
      contender.best = Math.min(contender.best, (await nanosecondsPerRun(contender.run, TURN_MS)) / contender.count);
    }
  }
  const peer = fastestPeer();
  return { ours: ours.best, peer: peer.who, theirs: peer.best, allowed: allowedBy(operation.lead, peers) };
}

/** The most nanoseconds that keep a lead. */
function allowedBy(lead, peers) {
  if (lead === undefined) return Infinity;
  return Math.min(...peers.map(({ who, best }) => (ONLY_TO_BEAT.includes(who) ? best : best / lead)));
}

export const OPERATIONS = Object.entries(GROUPS).flatMap(([group, operations]) =>
  operations.map((operation) => ({ ...operation, group, contenders: contendersOf(operation) })),
);

let areAnswersChecked = false;

/** Centime's best turn and the fastest peer's, in nanoseconds. */
export async function timeOperation(operation) {
  // Every operation runs first, also those not asked for, so that shared code has seen all types as in a real program.
  if (!areAnswersChecked) for (const each of OPERATIONS) requireSameAnswers(each, each.contenders);
  areAnswersChecked = true;
  return { group: operation.group, name: operation.name, ...(await race(operation)) };
}
