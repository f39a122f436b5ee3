import { pgliteOptions } from 'centime/typeorm';
import { PGliteDriver } from 'typeorm-pglite';
import { describeEntities } from '../support/typeorm-entities-suite.js';
import { describeEmbeddedValues } from '../support/typeorm-suite.js';

for (const describeSuite of [describeEmbeddedValues, describeEntities]) {
  describeSuite('SQLite', 'sqlite', () => ({ options: { type: 'sqljs' } }));
  describeSuite('PGlite', 'postgres', () => ({
    options: { type: 'postgres', driver: new PGliteDriver(pgliteOptions).driver },
  }));
}
