export * from './billing/index.js';
export { builtInTypes } from './built-in-types.js';
export * from './core/index.js';
export * from './money/index.js';
export * from './time/index.js';
export * from './value/index.js';
