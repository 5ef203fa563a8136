import { useData } from '../api/data.js';
import { SubjectsDocument, type TroubledFragment } from '../generated/operations.js';
import { useVisitor } from '../shell/visitor.js';
import { Buttons } from '../ui/button.js';
import { Some } from '../ui/some.js';
import { say } from '../words/language.js';
import { HeldChange } from './held-change.js';
import { PROBLEMS } from './problem-words.js';
import { RemedyButton } from './remedies.js';

/** An organisation's held changes and other problems, each with what this visitor can do about it. */
export function Problems({ of }: { of: TroubledFragment }) {
  const { isAdmin, places } = useVisitor();
  const mayMend =
    isAdmin || places.some(({ organisation }) => organisation.id === of.id && organisation.viewerCanManage);
  const held = of.heldChanges ?? [];
  const problems = (of.sync?.problems ?? []).filter(({ code }) => code !== 'UNAPPROVED_CHANGE' || held.length === 0);
  const enabled = problems.some(({ subject }) => subject);
  const contacts = useData(SubjectsDocument, { id: of.id }, { enabled }).data?.organisation?.contactpersonen ?? [];

  const problemItems = problems.map(({ code, subject, message }) => {
    const { title, advice, remedies } = PROBLEMS[code] ?? { title: code, advice: message, remedies: [] };
    const person = contacts.find(({ id, user }) => subject === id || subject === user?.username);
    const about = person?.displayName ?? (/ACCOUNT|MEMBER|BY_HAND/.test(code) ? subject : null);
    return (
      <li key={`${code} ${subject} ${message}`} className="problem-item">
        <h3 className="utrecht-heading-3">{about ? `${title}: ${about}` : title}</h3>
        <p>{advice}</p>
        {mayMend && remedies.length > 0 && (
          <Buttons>
            {remedies.map((remedy) => (
              <RemedyButton key={remedy} remedy={remedy} organisation={of} person={person} />
            ))}
          </Buttons>
        )}
        <details className="quiet">
          <summary>{say('Technische melding', 'Technical message')}</summary>
          <p>
            <code>{code}</code> {message}
          </p>
        </details>
      </li>
    );
  });
  const heldItems = held.map((change) => (
    <li key={change.id} className="problem-item">
      <HeldChange change={change} organisation={of} />
    </li>
  ));
  return (
    <Some of={[...heldItems, ...problemItems]} first={5}>
      {(shown) => <ul className="rows">{shown}</ul>}
    </Some>
  );
}
