import { client, consoleUrl, gatewayUrl } from '../api/gateway.js';
import { forgetDrafts } from '../forms/drafts.js';
import { ActionButton } from '../forms/action-button.js';
import { useQueryString } from '../ui/filters.js';
import { Link } from '../ui/link.js';
import { SignInLink } from '../ui/sign-in.js';
import { Tabs } from '../ui/tabs.js';
import { SITE_NAME } from '../words/labels.js';
import { say } from '../words/language.js';
import type { Visitor } from './visitor.js';

export function Header({ visitor }: { visitor?: Visitor }) {
  return (
    <header className="site-header">
      {visitor?.site.sandbox && <SandboxNote />}
      <div className="site-bar">
        <Link to="/" className="site-name">
          {SITE_NAME}
        </Link>
        <div className="site-tools">
          <OtherLanguage />
          {visitor && (visitor.user ? <SignOut name={visitor.user.displayName} /> : <SignInLink />)}
        </div>
      </div>
      {visitor && (
        <Tabs
          label={say('Hoofdmenu', 'Main menu')}
          className="site-menu"
          tabs={[
            { to: '/', label: say('Start', 'Home'), exact: true },
            { to: '/organisations', label: say('Organisaties', 'Organisations') },
            !visitor.user && { to: '/register', label: say('Organisatie aanmelden', 'Register') },
            visitor.isReviewer && { to: '/review', label: say('Beoordelen', 'Review') },
            visitor.isReviewer && { to: '/figures', label: say('Cijfers', 'Figures') },
            visitor.isAdmin && { to: '/admin', label: say('Beheer', 'Administration') },
            visitor.user && { to: '/me', label: say('Mijn gegevens', 'My details') },
          ]}
        />
      )}
    </header>
  );
}

const SandboxNote = () => (
  <p className="sandbox-note">
    {say('Oefenomgeving met verzonnen gegevens.', 'A sandbox with invented data.')}{' '}
    <a href={gatewayUrl('mail')}>{say('Bekijk de verstuurde e-mail', 'See the mail that was sent')}</a>
  </p>
);

function OtherLanguage() {
  const query = useQueryString();
  const other = say('en', 'nl');
  query.set('lang', other);
  return (
    <a href={`?${query.toString()}`} lang={other} hrefLang={other}>
      {say('English', 'Nederlands')}
    </a>
  );
}

function SignOut({ name }: { name: string }) {
  async function signOut() {
    await client.signOut();
    forgetDrafts();
    location.assign(new URL('signed-out', consoleUrl));
  }
  return (
    <>
      <span className="site-user">{name}</span>
      <ActionButton look="subtle" label={say('Uitloggen', 'Sign out')} run={signOut} />
    </>
  );
}
