import { isFields } from './arguments.js';
import { worded } from './errors.js';
import { expected } from './show.js';

/** Opens the JSON object of a value. The fields are typed as they should be; the value's constructor checks them. */
export function readJSON<Json extends object>(json: unknown, ...required: (keyof Json & string)[]): Json {
  if (!isFields(json) || required.some((key) => json[key] === undefined)) {
    const fields = required.join(', ');
    const missing = isFields(json) ? required.filter((key) => json[key] === undefined) : [];
    const advice = missing.length > 0 ? `It has no ${missing.join(' and no ')}.` : '';
    throw worded(expected(`an object with ${fields}`, json, advice), `must have the fields ${fields}`, {
      fields: required,
    });
  }
  return json as Json;
}

/** Reads the text form of a value that is written as its JSON. */
export function parseJSON(text: string): unknown {
  try {
    return JSON.parse(text.trim()) as unknown;
  } catch {
    throw expected('JSON text', text);
  }
}
