// A lean result runs no getters, though its type says that it holds values. This plugin puts them in.
import { isFields } from '../../core/arguments.js';
import { ANY_KEY, type Query, type Schema, type SchemaType } from './types.js';

const FINDING = ['find', 'findOne', 'findOneAndUpdate', 'findOneAndReplace', 'findOneAndDelete'];

export function readLeanResults(schema: Schema): void {
  schema.post(FINDING, function (this: Query, result: unknown): void {
    if (!this.mongooseOptions().lean) return;
    const isWrapped = this.getOptions().includeResultMetadata && isFields(result);
    readDocuments(this.model.schema, isWrapped ? result.value : result);
  });
}

function readDocuments(schema: Schema, data: unknown): void {
  if (Array.isArray(data)) return data.forEach((item) => readDocuments(schema, item));
  if (!isFields(data)) return;
  const kind = data[schema.options.discriminatorKey];
  const special = Object.values(schema.discriminators ?? {}).find((one) => one.discriminatorMapping?.value === kind);
  for (const [path, type] of Object.entries((special ?? schema).paths)) {
    if (mayHoldValues(type)) readPath(data, path.split('.'), type);
  }
}

function mayHoldValues({ options, schema, $embeddedSchemaType: item }: SchemaType): boolean {
  return Boolean(options.cells ?? schema ?? (item && mayHoldValues(item)));
}

function readPath(owner: unknown, [first = '', ...rest]: readonly string[], type: SchemaType): void {
  if (!isFields(owner)) return;
  for (const key of first === ANY_KEY ? Object.keys(owner) : [first]) {
    if (rest.length > 0) readPath(owner[key], rest, type);
    else if (Object.hasOwn(owner, key)) Reflect.set(owner, key, readCell(owner[key], type));
  }
}

function readCell(cell: unknown, { options, schema, $embeddedSchemaType: item }: SchemaType): unknown {
  if (options.cells) return options.cells.read(cell);
  if (schema) readDocuments(schema, cell);
  else if (item && Array.isArray(cell)) return cell.map((inner) => readCell(inner, item));
  return cell;
}
