export * from '../core/index.js';
export { issuesOf } from '../core/schema.js';
export { isValue } from '../core/value.js';
export { type Codec, type CodecOptions, type CodecType, defineCodec } from './boundaries/codec.js';
export { deepEquals } from './boundaries/deep-equals.js';
export type { Deserialized, Serialized, Tagged } from './boundaries/tagged.js';
export * from './columns/index.js';
export {
  type DefinedType,
  isValueType,
  type Refined,
  type RefineOptions,
  type Subclass,
  type TypeOptions,
} from './defined.js';
export { defineEnum, type Enum, type EnumMembers, type EnumStatics, type EnumType } from './enum.js';
export {
  type Field,
  type FieldInput,
  type FieldValue,
  type InstanceOf,
  list,
  type ListField,
  optional,
  type OptionalField,
} from './fields.js';
export { type JsonSchemaOptions, toJSONSchema } from './json-schema.js';
export { type LocaleParser, parseColumn, type ParseColumnOptions } from './parse-column.js';
export {
  defineRecord,
  type FieldJSON,
  type JsonOf,
  type RecordChanges,
  type RecordFields,
  type RecordInput,
  type RecordJSON,
  type RecordJSONInput,
  type RecordMethods,
  type RecordType,
  type RecordValues,
} from './record.js';
export { between, integer, matches, maxLength, minLength, oneOf, rule, type Rule, type RuleOptions } from './rules.js';
export { defineScalar, type Primitives, type Scalar, type ScalarOptions, type ScalarType } from './scalar.js';
export type { JsonSchemaTarget } from './schema-dialects.js';
export { defineSecret, type Secret, type SecretType } from './secret.js';
export type { StandardIssue, StandardResult, StandardSchema } from './standard-schema.js';
export { ValidationError } from './validation-error.js';
