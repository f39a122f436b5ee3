// The suite under other host settings and nothing else, to find the cause when test:lite or test:runtimes fails.
//   node scripts/test-hosts.js [part of a test file's path …]
import { HOSTS, repeatSuite } from './repeat-suite.js';

for (const host of Object.values(HOSTS)) repeatSuite({ host });
