/** Approving and rejecting, of one registration or of several. */
import { InputError } from '../../client/index.js';
import { client } from '../api/gateway.js';
import { nameOf } from '../directory/organisation-name.js';
import { ActionDialog } from '../forms/action-dialog.js';
import { Checkbox } from '../forms/choices.js';
import { TextArea } from '../forms/fields.js';
import { mistakesOf } from '../forms/use-form.js';
import type { HintFragment, NamedFragment } from '../generated/operations.js';
import { AffectedPeople } from '../people/affected-people.js';
import { Alert } from '../ui/alert.js';
import { accepted, type Outcome } from '../ui/notice.js';
import { Bullets } from '../ui/some.js';
import { listOf, registrationCount } from '../words/format.js';
import { say } from '../words/language.js';

type Registration = NamedFragment & { possibleDuplicates: HintFragment[] | null };

interface Props {
  registrations: Registration[];
  /** Given for a selection. Otherwise the button is one registration's own. */
  label?: string;
}

const single = (registrations: Registration[]) => (registrations.length === 1 ? registrations[0] : undefined);

function subjectOf(registrations: Registration[]): string {
  const one = single(registrations);
  return one ? nameOf(one) : registrationCount(registrations.length);
}

const draftName = (verdict: string, { registrations, label }: Props) =>
  `${verdict} ${label ? 'selection' : registrations[0]?.id}`;

/** One refusal does not stop the others, so the outcome names each. */
function outcomeOfSeveral(total: number, refusals: string[], done: (count: string) => string): Outcome {
  const text = done(registrationCount(total - refusals.length));
  if (refusals.length === 0) return { text };
  return {
    kind: 'warning',
    text: `${text} ${say('Deze zijn niet gelukt:', 'These did not work:')}`,
    details: refusals,
  };
}

const refusalOf = (registration: NamedFragment, error: unknown) =>
  `${nameOf(registration)}: ${mistakesOf(error)
    .map(({ message }) => message)
    .join(' ')}`;

async function approve(registrations: Registration[]): Promise<Outcome> {
  const one = single(registrations);
  if (one) {
    const result = await client.setOrganisationStatus({ id: one.id, status: 'ACTIEF' });
    return accepted(say(`${nameOf(one)} is goedgekeurd.`, `${nameOf(one)} has been approved.`), result);
  }
  const { results } = await client.setOrganisationsStatus({ ids: registrations.map(({ id }) => id), status: 'ACTIEF' });
  const refusals = registrations.flatMap((registration, index) => {
    const userErrors = results[index]?.userErrors ?? [];
    return userErrors.length > 0 ? refusalOf(registration, new InputError(userErrors)) : [];
  });
  return outcomeOfSeveral(registrations.length, refusals, (count) =>
    say(`${count} goedgekeurd.`, `${count} approved.`),
  );
}

async function reject(registrations: Registration[], verdict: { reason: string; notify: boolean }): Promise<Outcome> {
  const one = single(registrations);
  if (one) {
    const result = await client.rejectRegistration({ id: one.id, ...verdict });
    return accepted(say(`${nameOf(one)} is afgewezen.`, `${nameOf(one)} has been rejected.`), result);
  }
  const refusals: string[] = [];
  for (const [index, registration] of registrations.entries()) {
    await client.rejectRegistration({ id: registration.id, ...verdict }).catch((error: unknown) => {
      // A bad reason or an ended session would fail for all. The form then keeps what was typed.
      const isAboutThisOne = error instanceof InputError && !mistakesOf(error).some(({ field }) => field === 'reason');
      if (index === 0 && !isAboutThisOne) throw error;
      refusals.push(refusalOf(registration, error));
    });
  }
  return outcomeOfSeveral(registrations.length, refusals, (count) => say(`${count} afgewezen.`, `${count} rejected.`));
}

export function Approve(props: Props) {
  const { registrations, label } = props;
  const [one, subject] = [single(registrations), subjectOf(registrations)];
  const doubtful = listOf(registrations.filter(({ possibleDuplicates }) => possibleDuplicates?.length).map(nameOf));
  return (
    <ActionDialog
      name={draftName('approve', props)}
      label={label ?? say('Goedkeuren', 'Approve')}
      confirm={say('Goedkeuren', 'Approve')}
      about={label ? undefined : subject}
      look="primary"
      title={say(`${subject} goedkeuren?`, `Approve ${subject}?`)}
      submit={() => approve(registrations)}
    >
      {one ? (
        <>
          <p>
            {say(
              'De organisatie wordt openbaar. Deze personen krijgen toegang:',
              'The organisation becomes public. These people get access:',
            )}
          </p>
          <AffectedPeople organisationId={one.id} />
        </>
      ) : (
        <>
          <p>
            {say(
              'Deze organisaties worden openbaar, en hun contactpersonen krijgen toegang:',
              'These organisations become public, and their contacts get access:',
            )}
          </p>
          <Bullets of={registrations.map(nameOf)} />
        </>
      )}
      {doubtful && (
        <Alert kind="warning" title={say('Mogelijk dubbel', 'Possibly a duplicate')}>
          {doubtful}
        </Alert>
      )}
    </ActionDialog>
  );
}

export function Reject(props: Props) {
  const { registrations, label } = props;
  const subject = subjectOf(registrations);
  return (
    <ActionDialog
      name={draftName('reject', props)}
      label={label ?? say('Afwijzen', 'Reject')}
      confirm={say('Afwijzen', 'Reject')}
      about={label ? undefined : subject}
      look="caution"
      title={say(`${subject} afwijzen?`, `Reject ${subject}?`)}
      initial={{ reason: '', notify: true }}
      submit={(verdict) => reject(registrations, verdict)}
    >
      {(form) => (
        <>
          {registrations.length > 1 && <Bullets of={registrations.map(nameOf)} />}
          <p>
            {say(
              'Niemand krijgt toegang. Een afgewezen aanmelding wordt na verloop van tijd verwijderd. Tot dan kunt u haar alsnog activeren.',
              'Nobody gets access. A rejected registration is deleted after a while. Until then you can still activate it.',
            )}
          </p>
          <TextArea {...form.field('reason')} label={say('Reden', 'Reason')} required />
          <Checkbox
            {...form.field('notify')}
            label={say('Stuur de reden per e-mail naar de aanmelder', 'E-mail the reason to whoever registered')}
          />
        </>
      )}
    </ActionDialog>
  );
}
