// Bundles the built package as an application would. The targets are out of reach (see docs/performance.md), so it
// fails at a ceiling instead, which keeps the sizes from growing.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const BUDGETS = [
  { names: 'Money', target: 22, ceiling: 27.5, without: /temporal|date-fns/ },
  { names: 'Instant, Expiry', target: 62, ceiling: 67.5, without: /decimal|date-fns/ },
  { names: 'Instant, Expiry', target: 15, ceiling: 20.5, without: /node_modules/, condition: 'native-temporal' },
];

for (const { names, target, ceiling, without, condition } of BUDGETS) {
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
  const verdict = `target ${target}${size > target ? ', missed' : ''}; ceiling ${ceiling}`;
  console.log(`${names}${condition ? ` (${condition})` : ''}: ${size.toFixed(1)} kB (${verdict})`, ...strays);
  if (size > ceiling || strays.length > 0) process.exitCode = 1;
}
