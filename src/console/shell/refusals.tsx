import type { ReactNode } from 'react';
import { Buttons, buttonClass } from '../ui/button.js';
import { Link } from '../ui/link.js';
import { Page } from '../ui/page.js';
import { SignInLink } from '../ui/sign-in.js';
import { say } from '../words/language.js';
import { useVisitor } from './visitor.js';

export function SignInFirst({ why }: { why?: string }) {
  return (
    <Page title={say('Log eerst in', 'Sign in first')} narrow>
      <p>
        {why ?? say('Deze pagina is alleen te zien als u bent ingelogd.', 'You need to be signed in to see this page.')}
      </p>
      <p>
        {say(
          'Na het inloggen komt u hier terug. Wat u had ingevuld, staat er dan nog.',
          'You come back here after signing in. Anything that you had entered will still be there.',
        )}
      </p>
      <Buttons>
        <SignInLink className={buttonClass('primary')} />
        <Link to="/help">{say('Wachtwoord vergeten?', 'Forgot your password?')}</Link>
      </Buttons>
    </Page>
  );
}

/** Shows a screen to those whom it is for. Others are asked to sign in, or told that it is not theirs. */
export function OnlyIf({ allowed, children }: { allowed: unknown; children: ReactNode }) {
  const { user } = useVisitor();
  if (!user) return <SignInFirst />;
  if (allowed) return children;
  return (
    <Page title={say('U hebt geen toegang tot deze pagina', 'You have no access to this page')} narrow>
      <p>
        {say(
          `U bent ingelogd als ${user.displayName}. Hebt u deze pagina nodig? Vraag dan een beheerder om de juiste rol.`,
          `You are signed in as ${user.displayName}. If you need this page, ask a manager or administrator for the role.`,
        )}
      </p>
      <Link to="/">{say('Naar de startpagina', 'Go to the home page')}</Link>
    </Page>
  );
}

export const NotFound = () => (
  <Page title={say('Pagina niet gevonden', 'Page not found')} narrow>
    <p>
      {say(
        'Deze pagina bestaat niet of niet meer, of u mag haar niet zien. Controleer het webadres.',
        'This page does not exist, or no longer, or you may not see it. Check the web address.',
      )}
    </p>
    <Link to="/organisations">{say('Zoek een organisatie', 'Find an organisation')}</Link>
  </Page>
);
