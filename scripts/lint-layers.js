// An ESLint rule that keeps the imports of src pointing one way. docs/design.md describes the layers.
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const SRC = fileURLToPath(new URL('../src', import.meta.url));

/** What each area of src may import, besides itself. */
const AREAS = {
  core: [],
  money: ['core'],
  time: ['core'],
  billing: ['core', 'money', 'time'],
  value: ['core'],
  // The ready-made values show that the public kit is enough.
  common: ['value/index.js'],
  'adapters/pattern': ['core', 'time'],
  // A form imports no class, so that it also serves a page that has the classes of centime/lite.
  'adapters/form': ['core', 'value', 'money/base/errors.js', 'money/locale/pieces.js', 'money/locale/typed-number.js'],
  'adapters/fn': ['core', 'money', 'time'],
  'adapters/drizzle': ['core', 'value'],
  'adapters/typeorm': ['core', 'time', 'value'],
  'adapters/mongoose': ['core', 'value'],
  'adapters/nestjs': ['core', 'value'],
  'adapters/zod': ['core', 'value'],
  'adapters/zod-mini': ['core', 'value', 'adapters/zod'],
  'adapters/testing': ['core', 'money', 'time', 'billing'],
  'adapters/eslint': ['core'],
};

/** The layers inside an area, from the top. The value classes are at '', and nothing below them may import one. */
const INNER_LAYERS = {
  time: [[''], ['stored'], ['reading'], ['printing'], ['zone'], ['text'], ['base']],
  money: [['', 'internal'], ['locale'], ['arithmetic'], ['currency'], ['base']],
};

const isWithin = (path, place) => path === place || path.startsWith(`${place}/`);
const areaOf = (path) => Object.keys(AREAS).find((area) => isWithin(path, area));

function depthOf(path, area) {
  const folders = path.split('/').slice(1, -1);
  return INNER_LAYERS[area].findIndex((names) => names.includes(folders[0] ?? ''));
}

/** Why a file may not import a specifier, or undefined if it may. `file` is a path below src. */
export function layerFault(file, specifier) {
  const area = areaOf(file);
  if (area === undefined)
    return file.includes('/') ? `${file} is in no known layer: add its folder to scripts/lint-layers.js.` : undefined;
  if (isWithin(specifier, 'centime')) return 'Import from the source, not from the package.';
  if (specifier.includes('date-fns') && area !== 'adapters/pattern') return 'Only centime/pattern loads date-fns.';
  if (!specifier.startsWith('.')) return undefined;

  const target = join(dirname(file), specifier).replaceAll(sep, '/');
  if (areaOf(target) !== area) {
    if (AREAS[area].some((place) => isWithin(target, place))) return undefined;
    return `${area} may import: ${AREAS[area].join(', ') || 'nothing'}.`;
  }
  if (!INNER_LAYERS[area]) return undefined;
  const [from, to] = [depthOf(file, area), depthOf(target, area)];
  if (from >= 0 && to >= from) return undefined;
  return `Inside ${area}, imports point this way: ${INNER_LAYERS[area].map((names) => names.at(-1)).join(' → ')}.`;
}

export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const file = relative(SRC, context.filename).replaceAll(sep, '/');
    const check = ({ source }) => {
      const message = source && layerFault(file, source.value);
      if (message) context.report({ node: source, message });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
