import { defineRecord, defineScalar, matches, maxLength, optional, type StandardSchema } from '../value/index.js';
import { Email } from './email.js';
import { unwrapped } from './unwrapped.js';

const PREFIX = /^(?:dr|mr|mrs|ms|mx|prof)\.? (?=\S+ )/i;
const SUFFIX = /(?<=\S \S+),? ((?:jr|sr|ii|iii|iv|phd|ph\.d)\.?)$/i;
const MAX_NORMALIZED_LENGTH = 2000;

function tidy(text: string): string {
  // Normalising takes quadratic time on a long run of accents, and the rules refuse such text anyway.
  if (text.length > MAX_NORMALIZED_LENGTH) return text;
  return text.normalize('NFC').trim().replace(/\s+/g, ' ');
}

/** Capitalises the words that have no capital. A word that has one, such as "McDonald", is as its owner wrote it. */
function capitalise(text: string): string {
  return text.replace(/[^ -]+/g, (word) =>
    /\p{Lu}/u.test(word)
      ? word
      : word.replace(/(?<=^|^\p{L}['’])\p{Changes_When_Titlecased}/gu, (letter) => letter.toUpperCase()),
  );
}

function part(name: string, normalize = (text: string): string => text): StandardSchema<string, string> {
  const rules = [
    matches(/\p{L}/u, { message: 'must have a letter' }),
    matches(/^\P{Cc}*$/u, { message: 'must have no control characters' }),
    maxLength(200),
  ];
  return unwrapped(defineScalar(name, { type: 'string', normalize: (text) => tidy(normalize(tidy(text))), rules }));
}

const FullName = defineScalar('FullName', {
  type: 'string',
  normalize: tidy,
  rules: [maxLength(400), matches(/^[^,]*(?:,[^,]*){0,2}$/, { message: 'must be one name' })],
});

let segmenter: Intl.Segmenter | undefined;

function graphemes(text: string): string[] {
  return Array.from((segmenter ??= new Intl.Segmenter('en')).segment(text), ({ segment }) => segment);
}

function initialOf(text: string): string {
  // In "van der Berg" it is the B.
  const letters = graphemes(text).filter((grapheme) => /\p{L}/u.test(grapheme));
  return letters.find((letter) => /\p{Lu}/u.test(letter)) ?? (letters[0] as string);
}

function joined(separator: string, ...parts: (string | null)[]): string {
  return parts.filter((text) => text !== null).join(separator);
}

/**
 * A person's name. `last` is null for a person with one name.
 *
 * A word without any capital gets one.
 */
export class PersonName extends defineRecord(
  'PersonName',
  {
    first: part('FirstName', capitalise),
    // A capital anywhere shows that particles such as "van der" are meant to stay small.
    last: optional(part('LastName', (text) => (/\p{Lu}/u.test(text) ? text : capitalise(text)))),
    prefix: optional(part('NamePrefix')),
    suffix: optional(part('NameSuffix')),
  },
  { description: "A person's name", example: { first: 'Ada', last: 'Lovelace' } },
) {
  /**
   * Splits "John Doe" or "Doe, John". The last name is the last word, with any lower-case particles before it. That is
   * wrong for many names, so ask for the parts where you can.
   */
  static fromFullName(this: void, text: string): PersonName {
    const full = FullName.of(text).value;
    const prefix = PREFIX.exec(full)?.[0].trim();
    const suffix = SUFFIX.exec(full)?.[1];
    const core = full.replace(SUFFIX, '').replace(PREFIX, '');
    const comma = core.indexOf(',');
    if (comma >= 0) return PersonName.of({ first: core.slice(comma + 1), last: core.slice(0, comma), prefix, suffix });
    const words = core.split(' ');
    const particle = /^\p{Lu}/u.test(core) ? words.findIndex((word) => /^\p{Ll}/u.test(word)) : -1;
    const split = particle > 0 ? particle : Math.max(words.length - 1, 1);
    return PersonName.of({
      first: words.slice(0, split).join(' '),
      last: words.slice(split).join(' ') || null,
      prefix,
      suffix,
    });
  }

  /** Guesses from an address such as john.doe@example.com, leaving out digits and a +tag. */
  static fromEmail(this: void, email: Email | string): PersonName {
    const words = Email.fromJSON(email)
      .local.replace(/\+.*/, '')
      .split(/[._\d]+/)
      .filter(Boolean);
    return PersonName.fromFullName(words.join(' '));
  }

  /** Every part: "Dr. John Doe Jr." */
  get full(): string {
    return joined(' ', this.prefix, this.first, this.last, this.suffix);
  }

  /** The last name first, for a sorted list: "Doe, John". */
  get formal(): string {
    return joined(', ', this.last, this.first);
  }

  /** The last name as an initial: "John D.". A single name stays whole. */
  get casual(): string {
    return this.last === null ? this.first : `${this.first} ${initialOf(this.last)}.`;
  }

  /** The first name as an initial: "J. Doe". A single name stays whole. */
  get abbreviated(): string {
    return this.last === null ? this.first : `${initialOf(this.first)}. ${this.last}`;
  }

  /** The last name first, without a comma: "Doe John". */
  get reversed(): string {
    return joined(' ', this.last, this.first);
  }

  /** "JD", or with a separator between the two. */
  initials(separator = ''): string {
    return joined(separator, initialOf(this.first), this.last && initialOf(this.last));
  }

  /** Only the first letter of each word, for showing to others: "J*** D**". */
  masked(): string {
    const mask = (word: string): string =>
      graphemes(word)
        .map((grapheme, index) => (index === 0 ? grapheme : '*'))
        .join('');
    return joined(' ', this.first, this.last).split(' ').map(mask).join(' ');
  }

  /** A copy with a title such as "Dr.", or with null, without one. */
  withPrefix(prefix: string | null): this {
    return this.with({ prefix });
  }

  /** A copy with an ending such as "Jr.", or with null, without one. */
  withSuffix(suffix: string | null): this {
    return this.with({ suffix });
  }
}
