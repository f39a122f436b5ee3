import { postgresParsers } from 'centime/typeorm';
import pg from 'pg';
import { describeEntities } from '../../../test/support/typeorm-entities-suite.js';
import { describeEmbeddedValues } from '../../../test/support/typeorm-suite.js';
import { newPostgresDatabase } from '../support/databases.js';

const types = { getTypeParser: (id) => postgresParsers[id] ?? pg.types.getTypeParser(id) };

for (const describeSuite of [describeEmbeddedValues, describeEntities]) {
  describeSuite('PostgreSQL', 'postgres', async () => ({
    options: { type: 'postgres', url: await newPostgresDatabase(), extra: { types } },
  }));
}
