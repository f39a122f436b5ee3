// Tells a literal "Z", "UTC" or "GMT" that labels a time from one that belongs to other words.
import { isTokenOf, letterTest, type Part, TIME_LETTERS, ZONE_LETTERS } from './parts.js';

const LABELS = [
  // Against the time, as in ISO 8601.
  /^Z(?!\p{L})/u,
  // Apart from the time, and from any word or number: not "Z-Bericht" or "Z 12".
  /^[ (]+Z(?:[.:]?$|[)\],;|"]|[.:]? +(?![\p{L}\d# ]))/u,
  // Before the level of a line in a log.
  /^ +Z:? +(?:trace|debug|info|log|notice|warn(?:ing)?|err(?:or)?|severe|crit(?:ical)?|alert|fatal|panic)(?!\p{L})/iu,
  // Not the start of an offset, or of a name for British time.
  /^[ (]*(?:UTC|GMT)(?!\p{L}| ?[+−–-] ?\d|\/BST| (?:Standard|Daylight|Summer) Time)/u,
];

/** Whether literal text after the time says that it is in UTC, as in "HH:mm:ss'Z'". */
export function isLabelledUtc(parts: readonly Part[]): boolean {
  if (letterTest(parts)(ZONE_LETTERS)) return false;
  return parts.some(
    (part, index) => isTokenOf(part, TIME_LETTERS) && LABELS.some((label) => label.test(literalFrom(parts, index + 1))),
  );
}

/** The literal text from an index up to the next token. */
function literalFrom(parts: readonly Part[], index: number): string {
  const part = parts[index];
  return part && !part.isToken ? part.value + literalFrom(parts, index + 1) : '';
}
