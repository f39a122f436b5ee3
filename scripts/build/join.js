// Joins the ES modules into a few files, since Node takes longer to find and link files than to run them.
import { rollup } from 'rollup';
import { ENTRIES } from './entries.js';

/** One file for each area, which all entries share, so that there is one copy of each class. */
function areaOf(path) {
  const [, area] = /dist[\\/]esm[\\/](core|money|time|billing|value)[\\/](?!index\.js)/.exec(path) ?? [];
  return area;
}

async function join(entries, manualChunks) {
  const bundle = await rollup({
    input: Object.fromEntries(entries.map(({ name, module }) => [name, `dist/esm/${module}.js`])),
    external: (name) => /^[\w@#]/.test(name),
    onwarn(warning) {
      // The value classes import each other.
      if (warning.code !== 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
    },
  });
  const common = {
    chunkFileNames: 'shared/[name].js',
    manualChunks,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
  };
  await bundle.write({ ...common, dir: 'dist/node' });
  await bundle.write({
    ...common,
    dir: 'dist/cjs',
    format: 'cjs',
    // Beside its declarations, where TypeScript looks for them.
    entryFileNames: ({ name }) => `${entries.find((entry) => entry.name === name).module}.js`,
    exports: 'named',
    esModule: true,
    interop: 'auto',
    // dist/cjs/package.json starts a new package scope, out of reach of the import map, so it always has the polyfill.
    paths: { '#temporal-polyfill': '@js-temporal/polyfill' },
  });
}

/** Writes the modules of dist/node and dist/cjs. */
export async function joinModules() {
  const isLite = ({ name }) => name === 'lite';
  await join(
    ENTRIES.filter((entry) => !isLite(entry)),
    areaOf,
  );
  await join(ENTRIES.filter(isLite));
}
