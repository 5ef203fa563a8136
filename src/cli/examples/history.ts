/** Plays what happened to the example organisations, in the order of its dates. */
import { newOrganisation } from '../../domain/new-records.js';
import type { ServerFacts } from '../../domain/situation.js';
import { organisationPatch } from '../../services/input/normalise.js';
import * as change from './changes.js';
import type { ExampleOrganisation, ExamplePerson } from './example.js';
import { idFor, Replay } from './replay.js';

const DAY_MS = 86_400_000;
const OFFICE_HOURS = { fromSecond: 8 * 3_600, seconds: 7 * 3_600 };

/** The day, if it happens at all, and what happens. */
type Scene = [day: number | undefined, play: (at: Date) => void];

export function playHistory(examples: ExampleOrganisation[], facts: ServerFacts, now: Date): Replay[] {
  const cast = examples.map((example) => {
    const fields = { ...organisationPatch(example), status: 'CONCEPT' as const };
    const record = newOrganisation(idFor(example.naam), momentOf(example, example.registered, now), fields);
    const usernames = new Map(example.people.map(({ email, username }) => [email, username]));
    return { example, replay: new Replay(record, facts, usernames) };
  });
  const named = (naam: string) => {
    const found = cast.find(({ example }) => example.naam === naam);
    if (!found) throw new Error(`${naam} is no example`);
    return found.replay;
  };

  const scenes = cast.flatMap(({ example, replay }) =>
    scenesOf(example, replay, named).flatMap(([day, play]) =>
      day === undefined ? [] : { at: momentOf(example, day, now), play },
    ),
  );
  for (const { at, play } of scenes.sort((a, b) => a.at.getTime() - b.at.getTime())) play(at);
  return cast.map(({ replay }) => replay);
}

/** In whole seconds, as the register keeps them. */
function momentOf({ naam }: ExampleOrganisation, day: number, now: Date): Date {
  const midnight = (Math.floor(now.getTime() / DAY_MS) - day) * DAY_MS;
  const second = OFFICE_HOURS.fromSecond + (parseInt(idFor(`${naam} ${day}`), 16) % OFFICE_HOURS.seconds);
  return new Date(midnight + second * 1_000);
}

function scenesOf(example: ExampleOrganisation, replay: Replay, named: (naam: string) => Replay): Scene[] {
  const { people, registered, approved, rejected, switchedOff, deleted, deelnemers, joinRequest } = example;
  const founders = people.filter(({ added }) => added === undefined);
  const scenes: Scene[] = [
    [registered, (at) => change.register(replay, at, founders)],
    [approved, (at) => change.setStatus(replay, at, 'ACTIEF')],
    [deleted, (at) => change.remove(replay, at)],
    ...people.flatMap((person) => scenesOfPerson(person, replay, person.added ?? approved)),
  ];
  if (rejected) scenes.push([rejected.day, (at) => change.reject(replay, at, rejected.reason)]);
  if (switchedOff) scenes.push([switchedOff.day, (at) => change.setStatus(replay, at, 'INACTIEF', switchedOff.reason)]);
  if (joinRequest)
    scenes.push([joinRequest.day, (at) => change.askToJoin(replay, at, joinRequest.person, joinRequest.message)]);
  for (const naam of deelnemers?.names ?? [])
    scenes.push([deelnemers?.day, (at) => change.addDeelnemer(replay, at, named(naam))]);
  return scenes;
}

function scenesOfPerson(person: ExamplePerson, replay: Replay, invited: number | undefined): Scene[] {
  const { added, ignoresInvitation, accessConfirmed, suspended, readdressed } = person;
  const accepted = invited === undefined || ignoresInvitation ? undefined : invited - 1;
  const scenes: Scene[] = [
    [added, (at) => change.addColleague(replay, at, person)],
    [accepted, (at) => change.acceptInvitation(replay, at, person)],
    [accessConfirmed, (at) => change.confirmAccess(replay, at, person)],
    [suspended, (at) => change.suspend(replay, at, person)],
  ];
  if (readdressed)
    scenes.push([readdressed.day, (at) => change.readdressInRegister(replay, at, person, readdressed.email)]);
  return scenes;
}
