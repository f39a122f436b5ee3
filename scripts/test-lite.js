// The suite on the modules that centime/lite is made of, with the host in Apia and in Turkish.
//   node scripts/test-lite.js [part of a test file's path …]
import { HOSTS, repeatSuite } from './repeat-suite.js';

// The tests of the built package and of the lint rules do not depend on those modules.
repeatSuite({ host: HOSTS.apia, env: { LITE: '1' }, without: ['test/package/**', 'test/eslint/**'] });
