import Ajv from 'ajv';
import { describe, expect, it } from 'vitest';

const ajv = new Ajv({ validateFormats: false, meta: false, validateSchema: false });

/** The path to everything in some JSON, itself included. */
function pathsIn(json) {
  const entries = json !== null && typeof json === 'object' ? Object.entries(json) : [];
  return [[], ...entries.flatMap(([key, value]) => pathsIn(value).map((path) => [key, ...path]))];
}

function replaced(json, [key, ...rest], value) {
  if (key === undefined) return value;
  return Object.assign(Array.isArray(json) ? [...json] : { ...json }, { [key]: replaced(json[key], rest, value) });
}

const isIndex = (key) => /^\d+$/.test(key);
const nameOf = (path) => path.filter((key) => !isIndex(key)).join('.');

/**
 * Checks a type's JSON Schema with Ajv, against a value that has every field.
 *
 * @param required The fields below the top level that cannot be left out, such as `'tiers.price'`.
 */
export function describeJsonSchema(title, type, value, required = []) {
  describe(`the JSON Schema of ${title}`, () => {
    const schemaOfType = () => type.schema['~standard'].jsonSchema.input({ target: 'draft-07' });
    const json = JSON.parse(JSON.stringify(value));

    it('has a title, a description, and examples that are read and written back', () => {
      const { examples = [], ...schema } = schemaOfType();
      expect(schema).toMatchObject({ title, description: expect.stringMatching(/\w+ \w+/) });
      expect(examples.map((example) => type.fromJSON(example).toJSON())).toEqual(examples);
    });

    it('accepts the JSON form, and refuses any part of it that is of the wrong kind', () => {
      const accepts = ajv.compile(schemaOfType());
      expect(accepts(json), ajv.errorsText(accepts.errors)).toBe(true);
      expect(pathsIn(json).filter((path) => accepts(replaced(json, path, 0.5)))).toEqual([]);
    });

    it('requires the nested fields that have no default', () => {
      const accepts = ajv.compile(schemaOfType());
      const nested = pathsIn(json).filter((path) => path.length > 1 && !isIndex(path.at(-1)));
      const missed = nested.filter((path) => !accepts(replaced(json, path, undefined)));
      expect(new Set(missed.map(nameOf))).toEqual(new Set(required));
    });
  });
}
