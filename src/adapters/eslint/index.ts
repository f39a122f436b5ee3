import type { Linter, Rule } from 'eslint';
import { noDiscardedResult } from './no-discarded-result.js';
import { noIdentityComparison } from './no-identity-comparison.js';
import { noIdentityLookup } from './no-identity-lookup.js';
import { noMangledValue } from './no-mangled-value.js';
import { noOperators } from './no-operators.js';
import { noTextOrder } from './no-text-order.js';
import { noValueAcrossBoundary } from './no-value-across-boundary.js';
import { requireSortCompare } from './require-sort-compare.js';

export { type Attempt, attempt, CentimeError, type ErrorCode } from '../../core/errors.js';

/** The rules, by their names without the `centime/` prefix. */
export const rules: Record<
  | 'no-discarded-result'
  | 'no-identity-comparison'
  | 'no-identity-lookup'
  | 'no-mangled-value'
  | 'no-operators'
  | 'no-text-order'
  | 'no-value-across-boundary'
  | 'require-sort-compare',
  Rule.RuleModule
> = {
  'no-discarded-result': noDiscardedResult,
  'no-identity-comparison': noIdentityComparison,
  'no-identity-lookup': noIdentityLookup,
  'no-mangled-value': noMangledValue,
  'no-operators': noOperators,
  'no-text-order': noTextOrder,
  'no-value-across-boundary': noValueAcrossBoundary,
  'require-sort-compare': requireSortCompare,
};

/** These also report code that is right for some data, such as an order by times that are all in one zone. */
const WARNINGS: readonly string[] = ['no-mangled-value', 'no-text-order'];

/** `recommended` turns every rule on for TypeScript files. They need type information. */
export const configs: { recommended: Linter.Config } = {
  recommended: {
    name: 'centime/recommended',
    files: ['**/*.{ts,tsx,mts,cts}'],
    rules: Object.fromEntries(
      Object.keys(rules).map((name) => [`centime/${name}`, WARNINGS.includes(name) ? 'warn' : 'error']),
    ),
  },
};

/** The plugin, for a flat config. */
const plugin: { meta: { name: string }; rules: typeof rules; configs: typeof configs } = {
  meta: { name: 'centime' },
  rules,
  configs,
};
configs.recommended.plugins = { centime: plugin };

export default plugin;
