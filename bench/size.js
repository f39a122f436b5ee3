// Bundles the built package as an application would. It fails above a ceiling, which keeps the sizes from growing.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** A checkout page. With `parseMoney`, these are its ten functions. */
const CHECKOUT = 'formatMoney, plus, times, discountedBy, sum, formatDate, formatRelative, remaining, formatDuration';
const CLASSES_AND_PACKAGES = /node_modules|\/core\/value\.js|\/currency\.js|\/(money|time)\/[\w-]+\.js/;

/** Ceilings in kB. `without` matches the files that must stay out of the bundle. */
const BUNDLES = [
  { from: 'centime/fn', names: 'formatMoney', ceiling: 8.2, without: CLASSES_AND_PACKAGES },
  { from: 'centime/fn', names: 'formatMoney, formatDate', ceiling: 16, without: CLASSES_AND_PACKAGES },
  { from: 'centime/fn', names: CHECKOUT, ceiling: 23, without: CLASSES_AND_PACKAGES },
  { from: 'centime/fn', names: `${CHECKOUT}, parseMoney`, ceiling: 31, without: CLASSES_AND_PACKAGES },
  { from: 'centime/lite', names: 'Money', ceiling: 26.2, without: /node_modules|\/(time|billing|value)\/|price\.js/ },
  { from: 'centime/lite', names: 'Instant, Expiry', ceiling: 50.6, without: /node_modules|\/(money|billing|value)\// },
  { from: 'centime', names: 'Money', ceiling: 39.9, without: /temporal|date-fns/ },
  { from: 'centime', names: 'Instant, Expiry', ceiling: 97.8, without: /decimal\.js|date-fns/ },
  { from: 'centime', names: 'Instant, Expiry', ceiling: 50.6, without: /node_modules/, condition: 'native-temporal' },
];

for (const { from, names, ceiling, without, condition } of BUNDLES) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${names} } from '${from}';`, resolveDir: '.' },
    conditions: condition ? ['module', condition] : ['module'],
    format: 'esm',
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
  const { inputs } = Object.values(metafile.outputs)[0];
  const files = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  const strays = files.filter((path) => without.test(path));
  console.log(
    `${names} from ${from}${condition ? ` (${condition})` : ''}: ${size.toFixed(1)} kB (ceiling ${ceiling})`,
    ...strays,
  );
  if (process.argv.includes('--files'))
    for (const path of files) console.log(`  ${inputs[path].bytesInOutput} ${path}`);
  if (size > ceiling || strays.length > 0) process.exitCode = 1;
}
