// The inputs of text, choices and checkboxes, and of a type that is typed as its stored text.
import { ambiguousInput, invalidArgument, worded } from '../../core/errors.js';
import { toPlainJSON } from '../../core/plain-data.js';
import { holdsSecret } from '../../core/secrets.js';
import { expected, show } from '../../core/show.js';
import type { Value, ValueType } from '../../core/value.js';
import type { Control } from './control.js';
import { decimalMarkOf } from './numbers.js';
import type { Settings } from './settings.js';

const TICKED = ['on', 'true', '1', 'yes'];
const UNTICKED = ['off', 'false', '0', 'no'];
/** A number such as 1.250 within a text, but not the seconds of a time. It captures the mark. */
const THOUSANDS_OR_DECIMALS = /(?<![\d:.,])[1-9]\d{0,2}([.,])\d{3}(?!\d)/;

export const SECRET: Control = { kind: 'secret', read: (text) => text, write: () => '' };

export const CHECKBOX: Control = {
  kind: 'checkbox',
  whenBlank: false,
  read(text) {
    const word = text.trim().toLowerCase();
    if (TICKED.includes(word) || UNTICKED.includes(word)) return TICKED.includes(word);
    const error = invalidArgument(`${show(text)} is neither true nor false. Give the checkbox no value, or "true".`);
    throw worded(error, 'must be true or false');
  },
  write: (held) => toPlainJSON(held) === true,
};

/** Hands the text on as it is. Whether spaces around it count is for the field's type to say. */
export function textControl(example: unknown): Control {
  return { read: (text) => text, write: writeText, ...(typeof example === 'string' && { example: () => example }) };
}

/** For a select or radio buttons, whose values the programmer wrote, and so in no locale's way. */
export function choiceControl(choices: readonly unknown[]): Control {
  const byText = new Map(choices.map((choice) => [String(choice), choice]));
  const read = (text: string): unknown => byText.get(text) ?? text;
  return { read, readNumber: (number) => read(String(number)), write: writeText };
}

/** For a type such as Duration or Currency, whose text is the same in every locale. */
export function storedTextControl(type: ValueType, settings: Settings): Control {
  const read = (input: string): Value => {
    const text = input.trim();
    const value = type.fromJSON(text, { currencies: settings.currencies });
    const [number, mark] = THOUSANDS_OR_DECIMALS.exec(text) ?? [];
    if (!mark || mark === decimalMarkOf(settings) || text === value.toJSON()) return value;
    throw ambiguousInput(`The ${show(number)} in ${show(text)} can have decimals or thousands in ${settings.locale}.`);
  };
  return { ...textControl(type.meta.example), read };
}

function writeText(held: unknown): string {
  // Another library's schema can give a secret, or anything else, for the text that it took.
  if (holdsSecret(held)) return '';
  const json = toPlainJSON(held);
  if (typeof json === 'string' || typeof json === 'number' || typeof json === 'boolean') return String(json);
  throw expected('what one input can hold', held, 'Use a record or a list for a field that has parts.');
}
