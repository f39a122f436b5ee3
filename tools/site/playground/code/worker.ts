// Runs one program, away from the page.
import * as common from 'centime/common';
import * as fn from 'centime/fn';
import * as form from 'centime/form';
import * as lite from 'centime/lite';
import { inspect } from 'loupe';
import { type Message, MOST_OUTPUTS } from './messages.js';
import { HOST, type Host, toScript } from './script.js';

const ENTRIES = new Map<string, Record<string, unknown>>([
  ['centime', lite],
  ['centime/lite', lite],
  ['centime/common', common],
  ['centime/fn', fn],
  ['centime/form', form],
]);
const LONGEST_TEXT = 5000;

let line: number | undefined;
let outputs = 0;

const send = (message: Message): void => postMessage(message);

function describe(value: unknown): string {
  if (lite.CentimeError.is(value)) return `${value.code}: ${value.message}`;
  return typeof value === 'string' || value instanceof Error ? String(value) : inspect(value);
}

function print(values: unknown[], { isError = false } = {}): void {
  outputs += 1;
  if (outputs === MOST_OUTPUTS + 1) send({ type: 'ended', ending: 'flooded' });
  if (outputs > MOST_OUTPUTS) return;
  const whole = values.map(describe).join(' ');
  const cut = whole.length - LONGEST_TEXT;
  const text = cut > 0 ? `${whole.slice(0, LONGEST_TEXT)}… and ${cut} more characters` : whole;
  send({ type: 'output', output: { line, text, isError } });
}

const host: Host = {
  enter(next) {
    line = next;
  },
  load(entry, name) {
    const exports = ENTRIES.get(entry);
    if (!exports) throw new Error(`The playground has no "${entry}". It has ${[...ENTRIES.keys()].join(', ')}.`);
    if (name === undefined) return exports;
    if (!Object.hasOwn(exports, name)) throw new Error(`"${entry}" has no export named ${name}.`);
    return exports[name];
  },
  result(value) {
    if (value !== undefined) print([value]);
  },
  error: (thrown) => print([thrown], { isError: true }),
};

for (const level of ['log', 'info', 'debug', 'dir', 'table', 'warn', 'error'] as const) {
  console[level] = (...values: unknown[]) => print(values, { isError: level === 'error' });
}

addEventListener('message', async ({ data: code }: MessageEvent<string>) => {
  send({ type: 'started' });
  try {
    await new Function(HOST, `return (async () => {${toScript(code)}\n})();`)(host);
    send({ type: 'ended', ending: 'finished' });
  } catch (thrown) {
    host.error(thrown);
    send({ type: 'ended', ending: 'failed' });
  }
});
