import { defineScalar, matches, maxLength, minLength } from '../value/index.js';

/** 3 to 20 of a-z, 0-9, `_` and `-`. */
export class Username extends defineScalar('Username', {
  type: 'string',
  normalize: (text) => text.trim(),
  rules: [minLength(3), maxLength(20), matches(/^[a-z0-9_-]*$/, { message: 'must have only a-z, 0-9, _ and -' })],
  description: 'A name to sign in with',
  example: 'ada_l',
}) {}
