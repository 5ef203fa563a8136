import { useQueries } from '@tanstack/react-query';
import { useLocation } from 'wouter';
import { dataQuery, usePreview } from '../api/data.js';
import { client } from '../api/gateway.js';
import { organisationPath } from '../api/paths.js';
import { nameOf, OrganisationLine } from '../directory/organisation-name.js';
import { Picker } from '../directory/picker.js';
import { ActionDialog } from '../forms/action-dialog.js';
import { MergePreviewDocument, PartyDocument, type ListedFragment } from '../generated/operations.js';
import { Button, Buttons } from '../ui/button.js';
import { hrefWith, useQueryString } from '../ui/filters.js';
import { Loaded } from '../ui/loaded.js';
import { accepted } from '../ui/notice.js';
import { Section } from '../ui/page.js';
import { Bullets } from '../ui/some.js';
import { listOf, peopleCount } from '../words/format.js';
import { apiLanguage, say } from '../words/language.js';
import { ifOutdated, Objections, Steps } from './preview.js';

/** The organisations that the URL names under this parameter, as far as they exist. */
function useParties(name: 'source' | 'target') {
  const ids = [...new Set(useQueryString().getAll(name))];
  const queries = useQueries({ queries: ids.map((id) => dataQuery(PartyDocument, { id })) });
  return {
    parties: queries.flatMap(({ data }) => data?.organisation ?? []),
    isLoading: queries.some(({ isLoading }) => isLoading),
  };
}

export function Merge() {
  const { parties: sources, isLoading } = useParties('source');
  const [target] = useParties('target').parties;
  const taken = [...sources, ...(target ? [target] : [])].map(({ id }) => id);
  return (
    <>
      <p className="lead">
        {say(
          'Voor een organisatie die dubbel staat, of een fusie. U ziet eerst wat er gaat gebeuren.',
          'For an organisation that is listed twice, or a merger. You see first what will happen.',
        )}
      </p>
      <Section look="card" title={say('1. Welke organisaties verdwijnen?', '1. Which organisations go?')}>
        <Side
          name="source"
          parties={sources}
          taken={taken}
          label={
            sources.length > 0
              ? say('Nog een die verdwijnt', 'Another one that goes')
              : say('Organisatie die verdwijnt', 'Organisation that goes')
          }
        />
      </Section>
      <Section look="card" title={say('2. Welke organisatie blijft?', '2. Which organisation stays?')}>
        <Side
          name="target"
          parties={target ? [target] : []}
          taken={taken}
          label={
            target
              ? say('Toch een andere die blijft', 'A different one to stay')
              : say('Organisatie die blijft', 'Organisation that stays')
          }
        />
      </Section>
      {sources.length > 0 && target && !isLoading && (
        <Section look="task" title={say('3. Dit gaat er gebeuren', '3. This will happen')}>
          <Preview sources={sources} target={target} />
        </Section>
      )}
    </>
  );
}

function Side({
  name,
  parties,
  taken,
  label,
}: {
  name: 'source' | 'target';
  parties: ListedFragment[];
  taken: string[];
  label: string;
}) {
  const [, navigate] = useLocation();
  const choose = (chosen: ListedFragment[]) => navigate(`~${hrefWith({ [name]: chosen.map(({ id }) => id) })}`);
  return (
    <>
      {parties.length > 0 && (
        <ul className="rows">
          {parties.map((party) => (
            <li key={party.id}>
              <OrganisationLine of={party} />
              <Button
                look="subtle"
                about={nameOf(party)}
                onClick={() => choose(parties.filter((other) => other !== party))}
              >
                {say('Toch niet', 'Leave out')}
              </Button>
            </li>
          ))}
        </ul>
      )}
      <Picker label={label} except={taken} filter={name === 'target' ? { status: ['ACTIEF'] } : {}}>
        {(found, done) => (
          <Button
            about={nameOf(found)}
            onClick={() => {
              choose(name === 'source' ? [...parties, found] : [found]);
              done();
            }}
          >
            {say('Kiezen', 'Choose')}
          </Button>
        )}
      </Picker>
    </>
  );
}

function Preview({ sources, target }: { sources: ListedFragment[]; target: ListedFragment }) {
  const [, navigate] = useLocation();
  const parties = { sourceIds: sources.map(({ id }) => id), targetId: target.id };
  const preview = usePreview(MergePreviewDocument, { ...parties, language: apiLanguage });
  const [going, staying] = [listOf(sources.map(nameOf)), nameOf(target)];

  const partyAt = ([argument, index]: string[]) => (argument === 'targetId' ? target : sources[Number(index)])?.naam;

  async function merge(approve: string | null) {
    const result = await client.mergeOrganisations({ ...parties, approve });
    navigate(organisationPath(target.id));
    return accepted(say(`Samengevoegd met ${staying}: ${going}.`, `Merged into ${staying}: ${going}.`), result);
  }

  return (
    <Loaded query={preview}>
      {({ mergeOrganisations: { userErrors, steps, gainAccess, fingerprint } }) => {
        if (userErrors.length > 0) return <Objections of={userErrors} subjectAt={partyAt} />;
        const count = peopleCount(gainAccess.length);
        const access = (
          <>
            <h3 className="utrecht-heading-3">
              {gainAccess.length > 0
                ? say(`Nieuwe toegang voor ${count}`, `New access for ${count}`)
                : say('Niemand krijgt nieuwe toegang', 'Nobody gets new access')}
            </h3>
            {gainAccess.length > 0 && <Bullets of={gainAccess} />}
          </>
        );
        return (
          <>
            {access}
            <h3 className="utrecht-heading-3">{say('Alle stappen', 'All steps')}</h3>
            <Steps of={steps} />
            <Buttons>
              <ActionDialog
                name={`merge ${target.id}`}
                label={say('Samenvoegen', 'Merge')}
                confirm={say('Definitief samenvoegen', 'Merge for good')}
                look="danger"
                title={say(`${going} laten opgaan in ${staying}?`, `Merge ${going} into ${staying}?`)}
                submit={() => merge(fingerprint).catch(ifOutdated(preview.refetch))}
              >
                <p>{say('U kunt dit niet ongedaan maken.', 'You cannot undo this.')}</p>
                {access}
              </ActionDialog>
            </Buttons>
          </>
        );
      }}
    </Loaded>
  );
}
