// Times whole jobs, from text in to text out, after checking that every stack prints the same.
import { deepStrictEqual } from 'node:assert';
import { checkout, invoice } from './jobs/carts.js';
import { expiry } from './jobs/expiry.js';
import { newProcess } from './jobs/new-process.js';
import { statement } from './jobs/statement.js';
import { table } from './jobs/table.js';
import { cpuMilliseconds, inNewProcess } from './measure.js';

export const JOBS = [expiry, checkout, table, statement, newProcess, invoice];

const TURNS = 15;
const PAGE_ROWS = 100;

/** A turn gives what was printed, and the microseconds for a row or a process. */
function turnsOf({ rows, stacks, programs }) {
  if (programs) {
    return Object.entries(programs).map(([who, program]) => ({ who, turn: () => turnOfProgram(program) }));
  }
  return Object.entries(stacks).map(([who, print]) => ({ who, turn: () => turnOverRows(rows, print) }));
}

function turnOfProgram(program) {
  const { text, milliseconds } = inNewProcess(program);
  return { printed: text, microseconds: milliseconds * 1000 };
}

/** Rows are joined into pages, since a runtime may put off joining the pieces of a string until it is used. */
function turnOverRows(rows, print) {
  const pages = [];
  const milliseconds = cpuMilliseconds(() => {
    for (let start = 0; start < rows.length; start += PAGE_ROWS) {
      const page = rows.slice(start, start + PAGE_ROWS);
      pages.push(page.map(print).join('\n'));
    }
  });
  return { printed: pages, microseconds: (milliseconds * 1000) / rows.length };
}

/** Centime's best turn and the fastest peer's, in microseconds. */
export function timeJob(job) {
  const contenders = turnsOf(job).map((contender) => ({ ...contender, best: Infinity }));
  const [ours, ...peers] = contenders;
  const { printed } = ours.turn();
  for (const { who, turn } of peers) deepStrictEqual(turn().printed, printed, `${who} differs on ${job.name}`);

  for (let round = 0; round < TURNS; round++) {
    for (const contender of contenders) contender.best = Math.min(contender.best, contender.turn().microseconds);
  }
  const [fastest] = peers.toSorted((a, b) => a.best - b.best);
  return { name: job.name, ours: ours.best, peer: fastest.who, theirs: fastest.best };
}
