// The adapters wrap methods that their ORM or framework does not publish, and that a later version may lack.
import { type CentimeError, invalidArgument } from '../../core/errors.js';

export type Method = (...args: unknown[]) => unknown;

/** Stands in for a method. `original` is bound to the instance. */
export type Wrapper<Instance> = (original: Method, instance: Instance, ...args: never[]) => unknown;

export function missingInternal(orm: string, name: string): CentimeError {
  return invalidArgument(
    `This version of ${orm} has no ${name}, which Centime's adapter builds on. Update Centime, or go back to an earlier ${orm}.`,
  );
}

/** Wraps methods of an object or of a prototype. If one is not there, it throws before it has changed any. */
export function wrapMethods<Instance extends object>(
  orm: string,
  owner: Instance,
  wrappers: Readonly<Record<string, Wrapper<Instance>>>,
): void {
  requireMethods(orm, owner, Object.keys(wrappers));
  for (const [name, wrapper] of Object.entries(wrappers)) {
    const original = Reflect.get(owner, name) as Method;
    Reflect.set(owner, name, function (this: Instance, ...args: never[]): unknown {
      return wrapper(original.bind(this), this, ...args);
    });
  }
}

export function requireMethods(orm: string, owner: object, names: readonly string[]): void {
  const missing = names.find((name) => typeof Reflect.get(owner, name) !== 'function');
  if (missing) throw missingInternal(orm, missing);
}
