import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import {
  MAX_FILE_BYTES,
  outlineOf,
  ReadError,
  readImport,
  runImport,
  type ImportFile,
  type ImportOptions,
  type ImportPhase,
  type ImportReport,
} from '../../transfer/index.js';
import { refresh } from '../api/data.js';
import { client } from '../api/gateway.js';
import { ActionDialog } from '../forms/action-dialog.js';
import { FileField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { Mistaken, useForm } from '../forms/use-form.js';
import { Alert } from '../ui/alert.js';
import { Button, Buttons } from '../ui/button.js';
import { Section } from '../ui/page.js';
import { failureText } from '../words/failures.js';
import { number, organisationCount } from '../words/format.js';
import { say } from '../words/language.js';
import { ImportChoices, NO_CHOICES, readOptionsOf, type Choices } from './import-choices.js';
import { accessSummary, Report } from './import-report.js';

const WAIT_MS = 60_000;
const MAX_MB = Math.floor(MAX_FILE_BYTES / 2 ** 20);
const PHASES: Record<ImportPhase, string> = {
  Checking: say('Controleren', 'Checking'),
  Importing: say('Importeren', 'Importing'),
  Finishing: say('Afronden', 'Finishing'),
};

interface Chosen {
  name: string;
  /** Null for a file that is too large, or that the browser could not read. */
  bytes: Uint8Array | null;
  at: number;
}

interface Checked {
  file: ImportFile;
  force: boolean;
  report: ImportReport;
}

type Progress = Parameters<NonNullable<ImportOptions['onProgress']>>;

export function Import() {
  const [chosen, setChosen] = useState<Chosen>();
  const [choices, setChoices] = useState(NO_CHOICES);
  const [checked, setChecked] = useState<Checked>();
  const [written, setWritten] = useState<{ report?: ImportReport; failure?: unknown }>();
  const [progress, setProgress] = useState<Progress>();
  const [isWriting, setIsWriting] = useState(false);

  const run = (file: ImportFile, options: Omit<ImportOptions, 'waitMs'>) =>
    runImport(client, file, { ...options, waitMs: WAIT_MS, onProgress: (...now) => setProgress(now) }).finally(() =>
      setProgress(undefined),
    );

  async function check(given: Choices) {
    const file = await read(chosen, given);
    setChoices(given);
    setChecked({ file, force: given.force, report: await run(file, { dryRun: true, force: given.force }) });
  }

  async function write({ file, force }: Checked) {
    let partial: ImportReport | undefined;
    const warn = (event: Event) => event.preventDefault();
    addEventListener('beforeunload', warn);
    setIsWriting(true);
    try {
      setWritten({ report: await run(file, { dryRun: false, force, onInterrupted: (report) => (partial = report) }) });
    } catch (failure) {
      setWritten({ report: partial, failure });
    }
    removeEventListener('beforeunload', warn);
    setIsWriting(false);
    await refresh();
  }

  function startOver() {
    setChecked(undefined);
    setWritten(undefined);
  }

  if (isWriting) {
    return (
      <Section key="writing" look="task" title={say('Bezig met importeren', 'Importing')} takesFocus>
        <ProgressBar progress={progress} />
        <p>{say('Houd deze pagina open tot het klaar is.', 'Keep this page open until it is done.')}</p>
      </Section>
    );
  }
  if (written) return <Written {...written} onAgain={startOver} />;
  if (checked)
    return (
      <Preview checked={checked} name={chosen?.name ?? ''} onWrite={() => void write(checked)} onBack={startOver} />
    );
  return <Choose {...{ chosen, choices, progress }} onChoose={setChosen} onCheck={check} />;
}

async function read(chosen: Chosen | undefined, choices: Choices): Promise<ImportFile> {
  const mistaken = (message: string) => new Mistaken([{ field: 'file', message }]);
  if (!chosen) throw mistaken(say('Kies een bestand.', 'Choose a file.'));
  if (!chosen.bytes)
    throw mistaken(
      say(
        `Dit bestand is niet te openen, of groter dan ${MAX_MB} MB.`,
        `This file cannot be opened, or is over ${MAX_MB} MB.`,
      ),
    );
  const file = await readImport(chosen.bytes, chosen.name, readOptionsOf(choices)).catch((error: unknown) => {
    throw error instanceof ReadError ? mistaken(error.message) : error;
  });
  if (file.entries.length === 0)
    throw mistaken(say('In dit bestand staan geen organisaties.', 'This file lists no organisations.'));
  return file;
}

interface ChooseProps {
  chosen?: Chosen;
  choices: Choices;
  progress?: Progress;
  onChoose: (chosen?: Chosen) => void;
  onCheck: (choices: Choices) => Promise<void>;
}

function Choose({ chosen, choices, progress, onChoose, onCheck }: ChooseProps) {
  const form = useForm({ name: 'import', initial: choices, submit: onCheck });
  const { sheet, encoding } = form.values;
  // A file that cannot be read has nothing to choose from. Checking it says why.
  const { data: outline } = useQuery({
    queryKey: ['outline', chosen?.at, sheet, encoding],
    queryFn: () =>
      chosen?.bytes && outlineOf(chosen.bytes, chosen.name, readOptionsOf({ ...NO_CHOICES, sheet, encoding })),
    enabled: !!chosen,
    staleTime: Infinity,
  });

  async function choose(file?: File) {
    // These were about the file before.
    form.change({ sheet: '', map: [], hidden: '', encoding: '', force: false });
    const content = file && file.size <= MAX_FILE_BYTES ? await file.arrayBuffer().catch(() => null) : null;
    onChoose(file && { name: file.name, bytes: content && new Uint8Array(content), at: Date.now() });
  }

  return (
    <>
      <p className="lead">
        {say(
          'U ziet eerst wat er zou veranderen. Een import verwijdert niets.',
          'You see first what would change. An import removes nothing.',
        )}
      </p>
      <div className="card">
        <Form form={form} submitLabel={say('Bestand controleren', 'Check the file')}>
          <FileField
            name="file"
            label={say('Bestand', 'File')}
            hint={
              chosen
                ? say(
                    `Gekozen: ${chosen.name}. Kies het opnieuw als u het hebt aangepast.`,
                    `Chosen: ${chosen.name}. Choose it again if you have changed it.`,
                  )
                : say(
                    'Excel, CSV of JSON, met in elk geval een kolom Naam. Een export is een goed voorbeeld.',
                    'Excel, CSV or JSON, with at least a column Name. An export is a good example.',
                  )
            }
            error={form.mistakes.find(({ field }) => field === 'file')?.message}
            accept=".xlsx,.csv,.tsv,.txt,.json"
            onChoose={(file) => void choose(file)}
          />
          <ImportChoices form={form} outline={outline ?? undefined} />
          {progress && <ProgressBar progress={progress} />}
        </Form>
      </div>
    </>
  );
}

function ProgressBar({ progress: [phase, done, total] = ['Checking', 0, 0] }: { progress?: Progress }) {
  return (
    <label className="progress">
      <span role="status">
        {PHASES[phase]}: {say(`${number(done)} van ${number(total)}`, `${number(done)} of ${number(total)}`)}
      </span>
      <progress value={done} max={Math.max(total, 1)} />
    </label>
  );
}

function Preview({
  checked: { report },
  name,
  onWrite,
  onBack,
}: {
  checked: Checked;
  name: string;
  onWrite: () => void;
  onBack: () => void;
}) {
  const changing = report.created + report.updated;
  const count = organisationCount(changing);
  return (
    <Section look="task" title={say(`Dit zou ${name} veranderen`, `This is what ${name} would change`)} takesFocus>
      <Report report={report} />
      <Buttons>
        {changing > 0 && report.undecided.length === 0 && (
          <ActionDialog
            name="confirm import"
            label={say(`${count} importeren`, `Import ${count}`)}
            confirm={say('Importeren', 'Import')}
            look="primary"
            title={say(`${count} importeren?`, `Import ${count}?`)}
            submit={() => Promise.resolve(onWrite())}
          >
            <p>
              {accessSummary(report.rows).join(' ') ||
                say(
                  'Niemand krijgt of verliest nu toegang tot een organisatie.',
                  'Nobody gets or loses access to an organisation now.',
                )}
            </p>
            {report.widening > 0 && (
              <p>
                {say(
                  `Toegang wordt ruimer bij ${organisationCount(report.widening)}.`,
                  `Access widens at ${organisationCount(report.widening)}.`,
                )}
              </p>
            )}
            {report.rejected > 0 && (
              <p>{say('Rijen met fouten worden overgeslagen.', 'Rows with mistakes are left out.')}</p>
            )}
            <p>{say('U kunt een import niet in één keer ongedaan maken.', 'You cannot undo an import in one go.')}</p>
          </ActionDialog>
        )}
        <Button onClick={onBack}>{say('Ander bestand of andere keuzes', 'Another file, or other choices')}</Button>
      </Buttons>
    </Section>
  );
}

const Written = ({ report, failure, onAgain }: { report?: ImportReport; failure?: unknown; onAgain: () => void }) => (
  <Section
    look="card"
    title={
      failure ? say('De import is afgebroken', 'The import broke off') : say('De import is klaar', 'The import is done')
    }
    takesFocus
  >
    {!!failure && (
      <Alert kind="error" title={failureText(failure)}>
        {say(
          'Een deel kan al verwerkt zijn. Importeer het hele bestand opnieuw: wat er al staat, blijft ongewijzigd.',
          'Part of it may be through. Import the whole file again: what is there already stays unchanged.',
        )}
      </Alert>
    )}
    {report && <Report report={report} />}
    <Buttons>
      <Button onClick={onAgain}>{say('Nog een import', 'Another import')}</Button>
    </Buttons>
  </Section>
);
