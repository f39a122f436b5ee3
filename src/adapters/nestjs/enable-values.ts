import { TransformOperationExecutor } from 'class-transformer/cjs/TransformOperationExecutor.js';
import { ValidationExecutor } from 'class-validator/cjs/validation/ValidationExecutor.js';
import { expected } from '../../core/show.js';
import { isValue } from '../../core/value.js';
import { type Method, requireMethods, wrapMethods } from '../../value/columns/wrap-method.js';
import { type Pipe, transformArgument, validateDto } from './pipe.js';
import { transform } from './transformer.js';

const wrapped = /* @__PURE__ */ new WeakSet<object>();

/**
 * Teaches NestJS values, for the whole process. Call it once, before the first request. The serializer then answers
 * with a value's JSON. Every `ValidationPipe` reads a parameter or a DTO's property whose type is a value type, and
 * answers bad input as it does for its own rules, which is with 400 by default.
 *
 * @param pipeClass The class `ValidationPipe` of `@nestjs/common`.
 * @throws `INVALID_ARGUMENT` if NestJS, class-transformer or class-validator lacks a method that this builds on.
 */
export function enableValues(pipeClass: new () => { createExceptionFactory(): unknown }): void {
  if (typeof pipeClass !== 'function') throw expected('the class ValidationPipe', pipeClass);
  const pipe = pipeClass.prototype as Pipe;
  if (wrapped.has(pipe)) return;
  requireMethods('NestJS', pipe, ['transform', 'validate', 'toValidate']);
  if (!wrapped.has(TransformOperationExecutor)) {
    wrapMethods('class-validator', ValidationExecutor.prototype, { execute: validateUnlessValue });
    wrapMethods('class-transformer', TransformOperationExecutor.prototype, { transform });
  }
  wrapMethods('NestJS', pipe, { transform: transformArgument, validate: validateDto });
  wrapped.add(pipe).add(TransformOperationExecutor);
}

/** A value is valid already, and under `@ValidateNested` the option `whitelist` would try to delete its fields. */
function validateUnlessValue(original: Method, _executor: object, object: unknown, ...rest: unknown[]): void {
  if (!isValue(object)) original(object, ...rest);
}
