// Bundles the built package as an application would, and fails over budget.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const BUDGETS = [
  { names: 'Money', kilobytes: 22, without: /temporal|date-fns/ },
  { names: 'Instant, Expiry', kilobytes: 62, without: /decimal|date-fns/ },
  { names: 'Instant, Expiry', kilobytes: 15, without: /node_modules/, condition: 'native-temporal' },
];

for (const { names, kilobytes, without, condition } of BUDGETS) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${names} } from 'centime';`, resolveDir: '.' },
    conditions: condition ? ['module', condition] : ['module'],
    format: 'esm',
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
  const { inputs } = Object.values(metafile.outputs)[0];
  const strays = Object.keys(inputs).filter(
    (path) => inputs[path].bytesInOutput > 0 && path.includes('node_modules') && without.test(path),
  );
  console.log(`${names}${condition ? ` (${condition})` : ''}: ${size.toFixed(1)} kB of ${kilobytes}`, ...strays);
  if (size > kilobytes || strays.length > 0) process.exitCode = 1;
}
