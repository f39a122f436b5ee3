import type { Rule } from 'eslint';

export type Call = Extract<Rule.Node, { type: 'CallExpression' | 'NewExpression' }>;
export type Expression = Call['callee'] | Call['arguments'][number];

/** The receiver and the name of `receiver.name(…)` or `receiver['name'](…)`. */
export function methodCall({ callee }: Call): { readonly receiver: object; readonly name: string } | undefined {
  if (callee.type !== 'MemberExpression') return undefined;
  const { object: receiver, property, computed } = callee;
  if (property.type === 'Literal') return { receiver, name: String(property.value) };
  return property.type === 'Identifier' && !computed ? { receiver, name: property.name } : undefined;
}

/** The last name in `name` or `owner.name`. Any other expression has an empty one. */
export function nameOf(node: Expression): string {
  const last = node.type === 'MemberExpression' && !node.computed ? node.property : node;
  return last.type === 'Identifier' ? last.name : '';
}
