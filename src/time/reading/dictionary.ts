// Looks up typed words, without regard to case, accents, punctuation or spaces.

const MAX_WORDS = 8;
const MAX_WORD_LENGTH = 60;
/** Latin, Greek and Cyrillic accents, the Arabic hamza and madda, and the Devanagari nukta. */
const ACCENTS = /[\u0300-\u036f]|[\u0653-\u0655]|\u093c/g;
const PUNCTUATION = /[ ./,'()\u060c-]/g;

/** A mark at either end of text, which a look-up would ignore, but which shows that something is missing. */
export const STRAY_PUNCTUATION: RegExp = /^[-/.,]|[-/,]$/;

/** Reduces words to their letters and accents, without case. */
export function accentedKey(text: string): string {
  return text.normalize('NFD').replace(PUNCTUATION, '').toLowerCase().replace(/ı/g, 'i').replace(/ς/g, 'σ');
}

/** Reduces words to their letters, without case or accents. */
export function wordKey(text: string): string {
  return accentedKey(text).replace(ACCENTS, '');
}

/** What each word can mean, by its {@link wordKey}. */
export class Dictionary<Meaning> extends Map<string, Meaning[]> {
  declare private readonly nothing: Meaning;
  declare private readonly join: (first: Meaning, rest: Meaning) => Meaning | undefined;

  /**
   * @param nothing The meaning of text without words.
   * @param join Combines a word's meaning with that of the words after it. Gives undefined where they clash.
   */
  constructor(nothing: Meaning, join: (first: Meaning, rest: Meaning) => Meaning | undefined) {
    super();
    this.nothing = nothing;
    this.join = join;
  }

  /** Adds a meaning of a word. A word with digits could not be told from a number, and is left out. */
  add(key: string, meaning: Meaning): void {
    if (key !== '' && !/\d/.test(key)) this.set(key, distinct([...(this.get(key) ?? []), meaning]));
  }

  /** Every way to read letters as known words. Many scripts put no spaces between them. */
  read(letters: string, wordsLeft: number = MAX_WORDS): Meaning[] {
    if (letters === '') return [this.nothing];
    const readings: Meaning[] = [];
    for (let end = Math.min(letters.length, MAX_WORD_LENGTH); end > 0 && wordsLeft > 0; end--) {
      const meanings = this.get(letters.slice(0, end));
      if (!meanings) continue;
      for (const rest of this.read(letters.slice(end), wordsLeft - 1)) {
        readings.push(...meanings.flatMap((first) => this.join(first, rest) ?? []));
      }
    }
    return distinct(readings);
  }
}

function distinct<T>(items: T[]): T[] {
  return items.length < 2 ? items : [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** For each stretch of text with words that have no reading, the run from the first to the last, for an error to name. */
export function unknownWordsIn(stretches: readonly string[], read: (text: string) => readonly unknown[]): string[] {
  const isUnknown = (text: string): boolean => read(text).length === 0;
  return stretches.filter(isUnknown).flatMap((stretch) => {
    const words = stretch.split(/[ ,]+/);
    // Words such as "in the evening" are known only together.
    let start = Math.min(words.length, MAX_WORDS);
    while (isUnknown(words.slice(0, start).join(' '))) start--;
    const rest = words.slice(start);
    const unknown = rest.map(isUnknown);
    return unknown.includes(true) ? rest.slice(unknown.indexOf(true), unknown.lastIndexOf(true) + 1).join(' ') : [];
  });
}
