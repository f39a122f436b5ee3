export * from './core/index.js';
export * from './money/index.js';
export * from './time/index.js';
