import type { Rule } from 'eslint';
import { methodCall } from './method-call.js';
import { type Type, ValueTypes } from './value-types.js';

/** What Kysely, Knex and Drizzle call to order by a column. */
const ORDERING_CALLS: readonly string[] = ['orderBy', 'asc', 'desc'];

/** What Drizzle and Knex call for a range. */
const RANGE_CALL = /^(?:[gl]te?|between|notBetween|(?:where|andWhere|orWhere|having)(?:Not)?Between)$/;

/** Kysely and Knex take these after the column's name, as in `where('vat', '>', cell)`. */
const RANGE_OPERATORS: readonly unknown[] = ['<', '<=', '>', '>=', 'between', 'not between'];

/** What the layout `'sortable'` adds to the name of a text column. */
const SORT_KEY_SUFFIXES: readonly string[] = ['percent', 'instant', 'expires_at', 'start', 'seconds', 'number'];

export const noTextOrder: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow ordering by, or a range on, a text column that has a sortable column beside it' },
    messages: { text: 'SQL orders {{column}} by its text, which puts 19% before 7%. Use {{key}}.' },
    schema: [],
  },
  create(context) {
    const types = new ValueTypes(context);

    function check(node: { type: string }, column: string, tables: readonly Type[]): void {
      const key = tables
        .map((table) => types.computedPropertiesOf(table))
        .filter((names) => names.includes(column))
        .flatMap((names) => SORT_KEY_SUFFIXES.map((suffix) => `${column}_${suffix}`).filter((n) => names.includes(n)))
        .at(0);
      if (key) context.report({ node, messageId: 'text', data: { column, key } });
    }

    return {
      CallExpression(node): void {
        const call = methodCall(node);
        const name = node.callee.type === 'Identifier' ? node.callee.name : call?.name;
        const [, operator] = node.arguments;
        const isRange =
          RANGE_CALL.test(name ?? '') || (operator?.type === 'Literal' && RANGE_OPERATORS.includes(operator.value));
        if (!isRange && !ORDERING_CALLS.includes(name ?? '')) return;
        for (const term of isRange ? node.arguments.slice(0, 1) : node.arguments) {
          if (term.type === 'MemberExpression' && term.property.type === 'Identifier' && !term.computed) {
            check(term, term.property.name, [types.of(term.object)]);
          } else if (call && term.type === 'Literal' && typeof term.value === 'string') {
            // As in 'items.vat desc'.
            const column = term.value.replace(/^.*\./, '').replace(/ .*/, '');
            check(term, column, types.tablesOf(types.of(call.receiver)));
          }
        }
      },
    };
  },
};
