import { useRef, useState, type ReactNode } from 'react';
import type { OrganisationFilter } from '../../client/index.js';
import { useData } from '../api/data.js';
import { TextField } from '../forms/fields.js';
import { DirectoryDocument, type ListedFragment } from '../generated/operations.js';
import { useSettled } from '../ui/filters.js';
import { Loaded } from '../ui/loaded.js';
import { organisationCount } from '../words/format.js';
import { say } from '../words/language.js';
import { OrganisationLine, SEARCH_LABEL } from './organisation-name.js';

const SHOWN = 6;

interface PickerProps {
  label: string;
  filter?: OrganisationFilter;
  except: readonly string[];
  /** The button beside each one that is found. `done` empties the search. */
  children: (organisation: ListedFragment, done: () => void) => ReactNode;
}

/** Finds an organisation to do something with. */
export function Picker({ label, filter, except, children }: PickerProps) {
  const [typed, setTyped] = useState('');
  const element = useRef<HTMLDivElement>(null);
  const search = useSettled(typed.trim());
  const variables = { filter: { ...filter, search }, first: Math.min(SHOWN + except.length, 100) };
  const query = useData(DirectoryDocument, variables, { isList: true, enabled: search !== '' });
  function done() {
    setTyped('');
    element.current?.querySelector('input')?.focus();
  }
  return (
    <div ref={element} className="stack">
      <TextField
        name="picker"
        type="search"
        label={label}
        hint={SEARCH_LABEL}
        value={typed}
        onChange={setTyped}
        maxLength={255}
      />
      {search && typed && (
        <Loaded query={query}>
          {({ organisations: { nodes } }) => {
            const found = nodes.filter(({ id }) => !except.includes(id)).slice(0, SHOWN);
            return (
              <>
                <p role="status" className={found.length > 0 ? 'visually-hidden' : 'quiet'}>
                  {found.length > 0 ? organisationCount(found.length) : say('Niets gevonden.', 'Nothing found.')}
                </p>
                <ul className="rows">
                  {found.map((organisation) => (
                    <li key={organisation.id}>
                      <OrganisationLine of={organisation} />
                      {children(organisation, done)}
                    </li>
                  ))}
                </ul>
              </>
            );
          }}
        </Loaded>
      )}
    </div>
  );
}
