import type { DefinedType, StandardSchema } from '../value/index.js';

/** A record field that a scalar type checks, but that holds the plain string or number. */
export function unwrapped<Raw>(type: DefinedType<{ readonly value: Raw }, Raw>): StandardSchema<Raw, Raw> {
  const { validate, ...standard } = type.schema['~standard'];
  return {
    '~standard': {
      ...standard,
      types: undefined,
      validate: (input) => {
        if (input === undefined || input === null) return { issues: [{ code: 'required', message: 'is required' }] };
        const result = validate(input);
        return result.issues ? result : { value: result.value.value };
      },
    },
  };
}
