// Lists each src/adapters/<name>/index.ts in package.json, as the entry point centime/<name>.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const { './package.json': self, ...entries } = manifest.exports;

for (const name of readdirSync('src/adapters')) {
  const module = `adapters/${name}/index`;
  if (!existsSync(`src/${module}.ts`)) continue;
  entries[`./${name}`] = {
    module: `./dist/esm/${module}.js`,
    'module-sync': `./dist/node/${name}.js`,
    import: { types: `./dist/esm/${module}.d.ts`, default: `./dist/node/${name}.js` },
    require: `./dist/cjs/${module}.js`,
  };
  manifest.typesVersions['*'][name] = [`./dist/cjs/${module}.d.ts`];
}

manifest.exports = { ...entries, './package.json': self };
writeFileSync('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
