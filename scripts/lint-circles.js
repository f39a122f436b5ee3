// Fails where files of src import each other in a circle, unless all of them are value classes. Types count too.
import { readFileSync } from 'node:fs';
import { filesIn } from './build/files.js';
import { findCircles } from './circles.js';

/** Public types that stand among the classes, though they are none: a Clock gives an Instant, and a TimePoint is one. */
const AMONG_THE_CLASSES = ['time/clock.ts', 'time/time-point.ts'];

const sources = new Map(filesIn('src', '.ts').map((file) => [file, readFileSync(`src/${file}`, 'utf8')]));
for (const circle of findCircles(sources).filter(([file]) => !AMONG_THE_CLASSES.includes(file))) {
  console.error(`Only value classes may import each other in a circle: ${circle.join(' → ')}`);
  process.exitCode = 1;
}
