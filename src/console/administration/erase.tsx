import { useState } from 'react';
import { useData, usePreview } from '../api/data.js';
import { client } from '../api/gateway.js';
import { DownloadData } from '../account/download-data.js';
import { ActionDialog } from '../forms/action-dialog.js';
import { Checkbox } from '../forms/choices.js';
import { TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { useForm } from '../forms/use-form.js';
import { ErasurePreviewDocument, PersonDocument } from '../generated/operations.js';
import { Button, Buttons } from '../ui/button.js';
import { useQueryString } from '../ui/filters.js';
import { Loaded } from '../ui/loaded.js';
import { accepted, type Outcome } from '../ui/notice.js';
import { Section } from '../ui/page.js';
import { Bullets } from '../ui/some.js';
import { FIELDS } from '../words/labels.js';
import { apiLanguage, say } from '../words/language.js';
import { ifOutdated, Objections, Steps } from './preview.js';

/** The address stays out of the URL: a browser's history would keep what is to be erased. */
export function Erase() {
  const id = useQueryString().get('person') ?? '';
  const known = useData(PersonDocument, { id }, { enabled: id !== '' }).data?.contactpersoon?.email;
  const [email, setEmail] = useState<string>();
  const form = useForm({
    name: `erase ${id}`,
    initial: { email: known ?? '' },
    submit: (values) => Promise.resolve(setEmail(values.email.trim())),
  });
  return (
    <>
      <p className="lead">
        {say(
          'Voor iemand die vraagt om vergeten te worden. Wilt u alleen toegang stoppen? Schors of verwijder de persoon dan bij de organisatie.',
          'For somebody who asks to be forgotten. To end access only, suspend or remove the person at their organisation.',
        )}
      </p>
      {email ? (
        <Preview email={email} onEnd={() => setEmail(undefined)} />
      ) : (
        <div className="card">
          <Form form={form} submitLabel={say('Bekijk wat er gewist wordt', 'See what would be erased')}>
            <TextField {...form.field('email')} label={FIELDS.email} type="email" required />
          </Form>
        </div>
      )}
    </>
  );
}

function Preview({ email, onEnd }: { email: string; onEnd: () => void }) {
  const preview = usePreview(ErasurePreviewDocument, { email, language: apiLanguage });

  async function erase(approve: string | null, remains: string[]): Promise<Outcome> {
    const result = await client.erasePerson({ email, approve });
    onEnd();
    const {
      text,
      kind,
      details = [],
    } = accepted(say(`Het wissen van ${email} is vastgelegd.`, `The erasure of ${email} has been recorded.`), result);
    const problems = result.sync?.problems.map(({ message }) => message) ?? [];
    const isThrough = result.sync?.state === 'IN_SYNC';
    return {
      kind,
      text: isThrough ? say(`${email} is gewist.`, `${email} has been erased.`) : text,
      details: [...(problems.length > 0 ? problems : details), say('Dit blijft bestaan:', 'This remains:'), ...remains],
    };
  }

  const other = <Button onClick={onEnd}>{say('Ander adres', 'Another address')}</Button>;
  return (
    <Section look="task" title={say(`Wissen van ${email}`, `Erasing ${email}`)} takesFocus>
      <Loaded query={preview}>
        {({ erasePerson: { userErrors, steps, remains, fingerprint } }) =>
          userErrors.length > 0 || steps.length === 0 ? (
            <>
              {userErrors.length > 0 ? (
                <Objections of={userErrors} />
              ) : (
                <p>{say('Van dit adres is niets bekend.', 'Nothing is known of this address.')}</p>
              )}
              <Buttons>{other}</Buttons>
            </>
          ) : (
            <>
              <Steps of={steps} />
              <h3 className="utrecht-heading-3">{say('Dit blijft bestaan', 'This remains')}</h3>
              <Bullets of={remains} />
              <Buttons>
                <ActionDialog
                  name={`erase ${fingerprint}`}
                  label={say('Persoon wissen', 'Erase this person')}
                  confirm={say('Definitief wissen', 'Erase for good')}
                  look="danger"
                  title={say(`${email} wissen?`, `Erase ${email}?`)}
                  initial={{ isSure: false }}
                  submit={() => erase(fingerprint, remains).catch(ifOutdated(preview.refetch))}
                >
                  {(form) => (
                    <>
                      <Steps of={steps} />
                      <Checkbox
                        {...form.field('isSure')}
                        label={say(
                          'Ik weet dat dit niet ongedaan kan worden gemaakt',
                          'I know that this cannot be undone',
                        )}
                        required
                      />
                    </>
                  )}
                </ActionDialog>
                <DownloadData email={email} label={say('Persoonsgegevens downloaden', 'Download personal data')} />
                {other}
              </Buttons>
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
