// Installs what several checks share. Two checks that run at once could not both install it.
import { installServers } from '../tools/stacks/support/servers.js';
import { findChromium } from './chromium.js';
import { installTools } from './consumer.js';
import { findFirefox } from './firefox.js';

findChromium();
findFirefox();
installServers();
installTools();
