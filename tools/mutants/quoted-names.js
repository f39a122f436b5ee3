// Stryker takes the name in `get '~descriptor'()` for a string to mutate, and stops as it cannot place the mutant.
import { declareValuePlugin, PluginKind } from '@stryker-mutator/api/plugin';

function shouldIgnore(path) {
  return path.isStringLiteral() && path.key === 'key' && !path.parent.computed
    ? 'It is the name of a member.'
    : undefined;
}

export const strykerPlugins = [declareValuePlugin(PluginKind.Ignore, 'quoted-names', { shouldIgnore })];
