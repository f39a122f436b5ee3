import * as billing from './billing/index.js';
import { Value } from './core/value.js';
import * as money from './money/index.js';
import * as time from './time/index.js';
import type { CodecType } from './value/boundaries/codec.js';

function valueClassesIn(...entries: object[]): readonly CodecType[] {
  const exported = entries.flatMap((entry): unknown[] => Object.values(entry));
  return Object.freeze(
    exported.filter((item): item is CodecType => typeof item === 'function' && item.prototype instanceof Value),
  );
}

/**
 * Every built-in type, for `defineCodec([...builtInTypes, Order])`. It brings the whole library into a bundle, so a page
 * lists only the types that it uses.
 */
export const builtInTypes: readonly CodecType[] = /* @__PURE__ */ valueClassesIn(money, time, billing);
