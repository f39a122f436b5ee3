// TypeORM's query cache keeps rows as JSON, in which a Date has lost its exact text. So that text is kept beside it.
import { type QueryResult, type QueryRunner, SelectQueryBuilder } from 'typeorm';
import { lazy } from '../../core/cache.js';
import { exactTextOf, withExactText } from '../../value/columns/time-cells.js';
import { wrapMethods } from '../../value/columns/wrap-method.js';

type Row = Record<string, unknown>;

/** The key in a cached row that has the exact text of each of its timestamps. */
const EXACT_TEXTS = 'centime.timestamps';

export const keepTimestampsInCache = /* @__PURE__ */ lazy(() => {
  wrapMethods('TypeORM', SelectQueryBuilder.prototype as object, {
    async loadRawResults(original, _query, runner: QueryRunner) {
      if (!runner.manager.connection.queryResultCache) return original(runner);
      const rows = (await original(withCacheableRows(runner))) as Row[];
      return rows.map(restoreTimestamps);
    },
  });
  return true;
});

function withCacheableRows(runner: QueryRunner): QueryRunner {
  const query = async (...args: Parameters<QueryRunner['query']>): Promise<unknown> => {
    const result = (await runner.query(...args)) as Partial<QueryResult<Row>> | undefined;
    result?.records?.forEach(addExactTexts);
    return result;
  };
  return new Proxy(runner, { get: (target, key): unknown => (key === 'query' ? query : Reflect.get(target, key)) });
}

function addExactTexts(row: Row): void {
  const texts = Object.entries(row).flatMap(([name, cell]) => {
    const text = exactTextOf(cell);
    return text === undefined ? [] : [[name, text]];
  });
  if (texts.length > 0) row[EXACT_TEXTS] = texts;
}

function restoreTimestamps(row: Row): Row {
  if (!(EXACT_TEXTS in row)) return row;
  const { [EXACT_TEXTS]: texts, ...cells } = row;
  for (const [name, text] of texts as [string, string][]) {
    cells[name] = withExactText(new Date(cells[name] as Date | string), text);
  }
  return cells;
}
