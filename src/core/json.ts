import { isFields } from './arguments.js';
import { expected } from './show.js';

/** Opens the JSON object of a value. The fields are typed as they should be; the value's constructor checks them. */
export function readJSON<Json extends object>(json: unknown, ...required: (keyof Json & string)[]): Json {
  if (!isFields(json) || required.some((key) => json[key] === undefined)) {
    throw expected(`an object with ${required.join(', ')}`, json);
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
