import { Redirect } from 'wouter';
import { client, consoleUrl } from '../api/gateway.js';
import { useVisitor } from '../shell/visitor.js';
import { buttonClass, Buttons } from '../ui/button.js';
import { Link } from '../ui/link.js';
import { Page, Section } from '../ui/page.js';
import { say } from '../words/language.js';

export function SignInHelp() {
  const { passwordResetUrl } = useVisitor().site;
  return (
    <Page
      narrow
      title={say('Hulp bij inloggen', 'Help with signing in')}
      lead={say('U logt in met uw account van Nextcloud.', 'You sign in with your Nextcloud account.')}
    >
      <Section look="card" title={say('Wachtwoord vergeten of wijzigen', 'Forgot your password, or want another')}>
        <p>
          {say(
            'Kies op de inlogpagina van Nextcloud "Wachtwoord vergeten?". U krijgt dan een e-mail. Bent u daar al ingelogd? Dan staat het bij uw persoonlijke instellingen, onder Beveiliging.',
            'On Nextcloud\'s login page, choose "Forgot password?". You then get an e-mail. If you are signed in there, it is in your personal settings, under Security.',
          )}
        </p>
        {passwordResetUrl ? (
          <Buttons>
            <a className={buttonClass('primary')} href={passwordResetUrl} rel="noreferrer">
              {say('Naar Nextcloud', 'Go to Nextcloud')}
            </a>
          </Buttons>
        ) : (
          <p className="quiet">
            {say(
              'Deze oefenomgeving heeft geen Nextcloud. Haar inlogpagina noemt de accounts die u kunt proberen.',
              'This sandbox has no Nextcloud. Its sign-in page names the accounts that you can try.',
            )}
          </p>
        )}
      </Section>
      <Section look="card" title={say('Nog geen wachtwoord', 'No password yet')}>
        <p>
          {say(
            'U kiest het via de link in uw uitnodiging. Werkt die niet meer? Vraag de beheerder van uw organisatie om een nieuwe.',
            "You choose it through the link in your invitation. If that no longer works, ask your organisation's manager for a new one.",
          )}
        </p>
      </Section>
      <Section look="card" title={say('Nog geen account', 'No account yet')}>
        <p>
          <Link to="/organisations">{say('Zoek uw organisatie', 'Find your organisation')}</Link>
          {say(' en vraag toegang. Staat ze er niet in? ', ' and ask for access. If it is not listed, ')}
          <Link to="/register">{say('Meld haar dan aan', 'register it')}</Link>.
        </p>
      </Section>
    </Page>
  );
}

export function SignedOut() {
  const { user, site } = useVisitor();
  if (user) return <Redirect to="/" replace />;
  return (
    <Page narrow title={say('U bent uitgelogd', 'You have signed out')}>
      {site.nextcloudUrl && (
        <p>
          {say('Deelt u deze computer? Log dan ook uit ', 'If you share this computer, also sign out ')}
          <a href={site.nextcloudUrl} rel="noreferrer">
            {say('bij Nextcloud', 'of Nextcloud')}
          </a>
          .
        </p>
      )}
      <Buttons>
        <a className={buttonClass('primary')} href={client.signInUrl(consoleUrl)}>
          {say('Opnieuw inloggen', 'Sign in again')}
        </a>
      </Buttons>
    </Page>
  );
}
