// Stands in for two methods of ValidationPipe.
import { type Attempt, attempt, invalidArgument } from '../../core/errors.js';
import { type Issue, issuesOf } from '../../core/schema.js';
import { show } from '../../core/show.js';
import { isValue, type Value, type ValueType } from '../../core/value.js';
import type { Method } from '../../value/columns/wrap-method.js';
import { isValueType } from '../../value/defined.js';
import { issuesInDto, read } from './transformer.js';

/** What NestJS says about a handler's parameter. `data` is the name in `@Query('due')`. */
interface Argument {
  readonly type: 'body' | 'query' | 'param' | 'custom';
  readonly metatype?: unknown;
  readonly data?: string;
}

export interface Pipe {
  readonly expectedType: unknown;
  readonly isTransformEnabled: boolean;
  toValidate(argument: Argument): boolean;
  exceptionFactory(errors: readonly object[]): unknown;
}

export async function transformArgument(
  original: Method,
  pipe: Pipe,
  input: unknown,
  argument: Argument,
): Promise<unknown> {
  const metatype = pipe.expectedType ?? argument.metatype;
  if (isValueType(metatype) && pipe.toValidate({ ...argument, metatype })) {
    // NestJS cannot see whether a parameter is optional, and so passes on a missing one of any type.
    if (input === undefined && argument.type === 'query') return undefined;
    const result = readArgument(metatype, input, argument);
    if (result.ok) return result.value;
    throw await refusal(pipe, issuesOf(result.error), argument);
  }
  try {
    return await original(input, argument);
  } catch (error) {
    const issues = issuesInDto(error);
    throw issues ? await refusal(pipe, issues, argument) : error;
  }
}

/** A URL holds only text, so there a value may also be in its text form, such as `EUR 5.00`. */
function readArgument(type: ValueType, input: unknown, argument: Argument): Attempt<unknown> {
  const result = attempt(() => read(type, input));
  if (result.ok || argument.type === 'body' || typeof input !== 'string') return result;
  return attempt(() => (type as ValueType & { parse(text: string): Value }).parse(input));
}

/** Words issues as class-validator's errors, so that the pipe's own options decide on the response. */
function refusal(pipe: Pipe, issues: readonly Issue[], { type, data }: Argument): unknown {
  const errors = issues.map(({ path, code, message }) => {
    const property = (data ? [data, ...path] : path).join('.') || type;
    return { property, constraints: { [code]: `${property} ${message}` }, children: [] };
  });
  return pipe.exceptionFactory(errors);
}

/** Without `transform`, the pipe drops the DTO that it has checked, and the handler would get JSON typed as values. */
export function validateDto(original: Method, pipe: Pipe, dto: unknown, options: unknown): unknown {
  const value = pipe.isTransformEnabled ? undefined : firstValueIn(dto);
  if (value)
    throw invalidArgument(`The handler would get ${show(value)} as JSON. Give ValidationPipe transform: true.`);
  return original(dto, options);
}

function firstValueIn(dto: unknown): Value | undefined {
  const found = new Set([dto]);
  for (const item of found) {
    if (isValue(item)) return item;
    if (typeof item !== 'object' || item === null || ArrayBuffer.isView(item)) continue;
    for (const inner of item instanceof Map || item instanceof Set ? item : Object.values(item)) found.add(inner);
  }
  return undefined;
}
