import { defineSecret, maxLength, minLength } from '../value/index.js';

/**
 * A password of 8 to 256 characters, exactly as typed. Only `reveal()` gives the text. For another policy, use
 * `Password.refine(name, { rules, replace: true })`.
 */
export class Password extends defineSecret('Password', {
  rules: [minLength(8), maxLength(256)],
  description: 'A password',
}) {}
