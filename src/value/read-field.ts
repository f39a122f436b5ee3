import type { ReadOptions } from '../core/value.js';
import { type Field, fieldReader } from './fields.js';
import { Reading } from './reading.js';

/**
 * Reads input on its own as a record reads a field: it takes values or their JSON, refuses null, and gives an item's
 * issue its index. The reader throws a `ValidationError` about `subject`.
 */
export function loneFieldReader(field: Field, subject: string, options?: ReadOptions): (input: unknown) => unknown {
  const read = fieldReader(field, subject);
  return (input) => {
    const reading = new Reading(options);
    return reading.finish(read(input, reading), () => subject);
  };
}
