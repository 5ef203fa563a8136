import { useState } from 'react';
import { GatewayError, InputError } from '../../client/index.js';
import { refresh } from '../api/data.js';
import { announce, type Outcome } from '../ui/notice.js';
import { failureText, plainMessage } from '../words/failures.js';
import { say } from '../words/language.js';
import { forgetDraft, readDraft, saveDraft } from './drafts.js';

/** `{ notify: true }` is to be a boolean, which it is inferred as only where no boolean is named. */
export type Values = Record<string, NonNullable<unknown>>;

export interface Mistake {
  /** The name of its control, if the form has one. */
  field?: string;
  message: string;
}

/** A mistake that the console finds itself. */
export class Mistaken extends Error {
  constructor(readonly mistakes: Mistake[]) {
    super(mistakes.map(({ message }) => message).join(' '));
  }
}

export interface Submission<Given> {
  /** Sending only these leaves alone what somebody else changed meanwhile. */
  changed: Partial<Given>;
  /** The same for as long as the values are, so that sending again after a lost answer makes nothing twice. */
  idempotencyKey: string;
}

export interface FormOptions<Given extends Values> {
  /** Tells its draft from every other. */
  name: string;
  initial: Given;
  submit: (values: Given, submission: Submission<Given>) => Promise<Outcome | void>;
  /** Runs when the screen has been read anew, before the outcome is announced. */
  onDone?: () => void;
}

export type FormState<Given extends Values> = ReturnType<typeof useForm<Given>>;

const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

export function useForm<Given extends Values>({ name, initial, submit, onDone }: FormOptions<Given>) {
  const [draft, setDraft] = useState(
    () => readDraft<Submission<Given>>(name) ?? { changed: {}, idempotencyKey: newKey() },
  );
  const [mistakes, setMistakes] = useState<Mistake[]>([]);
  const [isSignedOut, setIsSignedOut] = useState(false);
  const [isBusy, setIsBusy] = useState(false);
  const values: Given = { ...initial, ...draft.changed };

  function change(changes: Partial<Given>) {
    const next = { changed: { ...draft.changed, ...changes }, idempotencyKey: newKey() };
    setDraft(next);
    saveDraft(name, next);
  }

  function reset() {
    forgetDraft(name);
    setDraft({ changed: {}, idempotencyKey: newKey() });
    setMistakes([]);
  }

  async function send(element: HTMLFormElement) {
    if (isBusy) return;
    const missing = missingIn(element);
    if (missing.length > 0) return setMistakes(missing);
    setIsBusy(true);
    try {
      const outcome = await submit(values, draft);
      forgetDraft(name);
      await refresh();
      reset();
      onDone?.();
      if (outcome) announce(outcome);
    } catch (error) {
      setIsSignedOut(error instanceof GatewayError && error.code === 'UNAUTHENTICATED');
      setMistakes(mistakesOf(error));
    } finally {
      setIsBusy(false);
    }
  }

  /** The props that tie a control to one value. */
  const field = <Name extends keyof Given & string>(name: Name) => ({
    name,
    value: values[name],
    error: mistakes.find(({ field }) => field === name)?.message,
    onChange: (value: Given[Name]) => change({ [name]: value } as unknown as Partial<Given>),
  });

  return { values, field, change, reset, send, mistakes, isSignedOut, isBusy };
}

function missingIn(form: HTMLFormElement): Mistake[] {
  const controls = [...form.querySelectorAll<HTMLInputElement>('[name]')];
  const missing = controls.filter(
    ({ validity, required, value }) => validity.valueMissing || (required && !value.trim()),
  );
  const unfinished = controls.filter(({ validity }) => validity.badInput);
  const byName = new Map([...missing, ...unfinished].map((control) => [control.name, control]));
  return [...byName].map(([field, { type }]) => ({
    field,
    message:
      type === 'radio'
        ? say('Maak een keuze.', 'Choose one.')
        : type === 'checkbox'
          ? say('Vink dit aan om door te gaan.', 'Tick this to go on.')
          : type === 'date'
            ? say('Vul een hele datum in.', 'Enter a whole date.')
            : say('Vul dit in.', 'Fill this in.'),
  }));
}

/** A control is named as the API names its field, without the place in a list: `contactpersonen.email`. */
export function mistakesOf(error: unknown): Mistake[] {
  if (error instanceof Mistaken) return error.mistakes;
  if (!(error instanceof InputError)) return [{ message: failureText(error) }];
  return error.userErrors.map(({ field, message }) => ({
    field: field?.filter((part) => part !== 'input' && !/^\d+$/.test(part)).join('.'),
    message: plainMessage(message),
  }));
}
