import { useState } from 'react';
import { useLocation } from 'wouter';
import type { OrganisationType } from '../../client/index.js';
import { useData } from '../api/data.js';
import { SEARCH_LABEL } from '../directory/organisation-name.js';
import { TextField } from '../forms/fields.js';
import { PublicCountsDocument } from '../generated/operations.js';
import { Button, buttonClass, ButtonLink, Buttons } from '../ui/button.js';
import { Link } from '../ui/link.js';
import { Page, Section } from '../ui/page.js';
import { SignInLink } from '../ui/sign-in.js';
import { counted } from '../words/format.js';
import { keysOf } from '../words/labels.js';
import { say } from '../words/language.js';

const COUNTED: Record<OrganisationType, (count: number) => string> = {
  GEMEENTE: (count) => counted(count, ['gemeente', 'gemeenten'], ['municipality', 'municipalities']),
  LEVERANCIER: (count) => counted(count, ['leverancier', 'leveranciers'], ['supplier', 'suppliers']),
  SAMENWERKING: (count) => counted(count, ['samenwerking', 'samenwerkingen'], ['joint body', 'joint bodies']),
  COMMUNITY: (count) => counted(count, ['community', "community's"], ['community', 'communities']),
};

export const Welcome = () => (
  <Page
    title={say('Wie doet er mee aan de catalogus?', 'Who takes part in the catalogue?')}
    lead={say(
      'Vind gemeenten, leveranciers en samenwerkingen, of meld uw eigen organisatie aan.',
      'Find municipalities, suppliers and joint bodies, or register your own organisation.',
    )}
  >
    <Search />
    <div className="tiles">
      <Section look="card" title={say('Nog niet in de catalogus?', 'Not listed yet?')}>
        <p>
          {say(
            'Aanmelden kost een paar minuten. Na goedkeuring krijgt u een account.',
            'Registering takes a few minutes. You get an account once it is approved.',
          )}
        </p>
        <Buttons>
          <ButtonLink to="/register">{say('Organisatie aanmelden', 'Register an organisation')}</ButtonLink>
        </Buttons>
      </Section>
      <Section look="card" title={say('Staat uw organisatie er al?', 'Already listed?')}>
        <p>
          {say(
            'Zoek haar op en vraag toegang. Haar beheerder beslist over uw verzoek.',
            'Look it up and ask for access. Its manager decides on your request.',
          )}
        </p>
        <Buttons>
          <ButtonLink to="/organisations">{say('Alle organisaties', 'All organisations')}</ButtonLink>
        </Buttons>
      </Section>
      <Section look="card" title={say('Hebt u al een account?', 'Have an account?')}>
        <p>
          {say("Log in om uw gegevens en collega's te beheren.", 'Sign in to look after your details and colleagues.')}
        </p>
        <Buttons>
          <SignInLink className={buttonClass()} />
          <Link to="/help">{say('Wachtwoord vergeten?', 'Forgot your password?')}</Link>
        </Buttons>
      </Section>
    </div>
  </Page>
);

function Search() {
  const [, navigate] = useLocation();
  const [search, setSearch] = useState('');
  const counts = useData(PublicCountsDocument, {}).data?.statistics.organisations ?? [];
  return (
    <form
      role="search"
      className="hero"
      onSubmit={(event) => {
        event.preventDefault();
        navigate(`/organisations?${new URLSearchParams({ search }).toString()}`);
      }}
    >
      <div className="beside">
        <TextField
          name="search"
          type="search"
          label={SEARCH_LABEL}
          value={search}
          onChange={setSearch}
          maxLength={255}
        />
        <Button type="submit" look="primary">
          {say('Zoeken', 'Search')}
        </Button>
      </div>
      <ul className="inline">
        {keysOf(COUNTED).map((type) => {
          const count = counts.find((one) => one.type === type)?.count;
          return (
            !!count && (
              <li key={type}>
                <Link to={`/organisations?type=${type}`}>{COUNTED[type](count)}</Link>
              </li>
            )
          );
        })}
      </ul>
    </form>
  );
}
