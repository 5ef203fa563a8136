import type { ProfileFragment } from '../generated/operations.js';
import { AffectedPeople } from '../people/affected-people.js';
import { Buttons } from '../ui/button.js';
import { Section } from '../ui/page.js';
import { say } from '../words/language.js';
import { Hints } from './hints.js';
import { Approve, Reject } from './verdicts.js';

export function Decision({ on }: { on: ProfileFragment }) {
  const registrant = on.registeredBy?.displayName;
  return (
    <Section look="task" title={say('Deze aanmelding wacht op uw oordeel', 'This registration awaits your decision')}>
      <p>
        {registrant && say(`Aangemeld door ${registrant}. `, `Registered by ${registrant}. `)}
        {say('Na goedkeuring krijgen deze personen toegang:', 'Once it is approved, these people get access:')}
      </p>
      <AffectedPeople organisationId={on.id} />
      <Hints of={on} />
      <Buttons>
        <Approve registrations={[on]} />
        <Reject registrations={[on]} />
      </Buttons>
    </Section>
  );
}
