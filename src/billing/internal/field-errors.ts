// Names the field in an error. On a long invoice or in a long history, the cause alone is not enough.
import { readIterable } from '../../core/arguments.js';
import { CentimeError, type IssueParams } from '../../core/errors.js';
import { issueAt, issuesOf } from '../../core/schema.js';
import { show } from '../../core/show.js';

type Path = readonly (string | number)[];

/** An error at a path such as `lines[2].taxes[1].on`. Its issue has that path too. */
class FieldError extends CentimeError {
  declare readonly path: Path;
  declare readonly cause: CentimeError;

  constructor(path: Path, cause: CentimeError) {
    super(cause.code, `${writePath(path)}: ${cause.message}`, { cause });
    Object.defineProperties(this, {
      path: { value: path },
      issues: { value: issuesOf(cause).map((issue) => issueAt([...path, ...issue.path], issue)) },
    });
  }
}

function writePath(path: Path): string {
  return path.map(writeKey).join('').replace(/^\./, '');
}

/** A key may be a user's own name for something, of any length. */
function writeKey(key: string | number): string {
  return typeof key === 'string' && /^[a-z]\w{0,39}$/i.test(key) ? `.${key}` : `[${show(key)}]`;
}

/** The same error, said of a field. Errors that are not Centime's pass through. */
export function errorAt(path: Path, error: unknown): unknown {
  if (error instanceof FieldError) return new FieldError([...path, ...error.path], error.cause);
  return CentimeError.is(error) ? new FieldError(path, error) : error;
}

/** Reads one field, and names it in any error. */
export function inField<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw errorAt([name], error);
  }
}

/** Reads a field that may be left out or null, and names it in any error. */
export function inOptionalField<Input, Result>(
  name: string,
  input: Input | null | undefined,
  read: (input: Input) => Result,
): Result | null {
  return input === undefined || input === null ? null : inField(name, () => read(input));
}

/** Maps a list to a frozen array, and names the item in any error. It takes one item at a time from a generator. */
export function mapItems<Item, Result>(
  name: string,
  items: Iterable<Item>,
  read: (item: Item, index: number) => Result,
): readonly Result[] {
  const results: Result[] = [];
  for (const item of inField(name, () => readIterable(name, items))) {
    try {
      results.push(read(item, results.length));
    } catch (error) {
      throw errorAt([name, results.length], error);
    }
  }
  return Object.freeze(results);
}

/** The `params` of a broken upper limit: `max`, as the kit's rules name it, and the same as `maximum`. */
export function upperLimit(max: string | number): IssueParams {
  return { max, maximum: max };
}
