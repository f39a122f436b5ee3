// What an import costs a new process.
import { inNewProcess, row } from './measure.js';

const PROCESSES = 7;
const MODULES = ['luxon', 'centime/lite', 'centime', 'centime/money'];

export function startUp() {
  // In turns, so that a busy moment does not fall on one module alone.
  const turns = Array.from({ length: PROCESSES }, () =>
    MODULES.map((name) => inNewProcess(`await import('${name}')`).milliseconds),
  );
  const [luxon, lite, root, money] = MODULES.map((_, index) => Math.min(...turns.map((turn) => turn[index])));
  return [
    row('Import of `centime/money`', money, 'ms'),
    row('Import of `centime/lite`', lite, 'ms'),
    row('That, against Luxon', lite / luxon, '×', 2.5),
    row('Import of `centime`', root, 'ms'),
    row('That, against Luxon', root / luxon, '×', 7),
  ];
}
