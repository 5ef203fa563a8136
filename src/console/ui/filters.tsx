/** A list's filters live in the URL, so that Back, reload and a shared link all show the same view. */
import { useEffect, useState, type ReactNode } from 'react';
import { navigate, useSearch } from 'wouter/use-browser-location';
import { SelectField, TextField } from '../forms/fields.js';
import { keyIn } from '../words/labels.js';
import { say } from '../words/language.js';

const TYPING_PAUSE_MS = 250;

export const useQueryString = () => new URLSearchParams(useSearch());

/** The present view with other parameters. Other filters make another list, so the place in this one goes. */
export function hrefWith(changes: Record<string, string | string[] | null>): string {
  const query = new URLSearchParams(location.search);
  for (const [name, values] of Object.entries({ after: null, before: null, ...changes })) {
    query.delete(name);
    for (const value of [values].flat()) if (value) query.append(name, value);
  }
  return `${location.pathname}?${query.toString()}`.replace(/\?$/, '');
}

/** The value once it has stopped changing. */
export function useSettled(value: string): string {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

export const useTypedFilter = (name: string) => useSettled(useQueryString().get(name)?.trim() ?? '') || undefined;

export const useChosenFilter = <Key extends string>(name: string, options: Record<Key, string>) =>
  keyIn(options, useQueryString().get(name));

export const Filters = ({ children }: { children: ReactNode }) => (
  <form role="search" className="filters" onSubmit={(event) => event.preventDefault()}>
    {children}
  </form>
);

export function TypedFilter({
  name,
  label,
  type = 'search',
}: {
  name: string;
  label: string;
  type?: 'search' | 'date';
}) {
  const value = useQueryString().get(name) ?? '';
  const onChange = (typed: string) => navigate(hrefWith({ [name]: typed }), { replace: true });
  return <TextField {...{ name, label, type, value, onChange }} maxLength={255} />;
}

interface ChosenFilterProps {
  name: string;
  label: string;
  options: Record<string, string>;
  /** What it means to choose nothing. */
  none?: string;
}

export function ChosenFilter({ name, label, options, none = say('Alle', 'All') }: ChosenFilterProps) {
  const value = useChosenFilter(name, options) ?? '';
  const onChange = (chosen: string) => navigate(hrefWith({ [name]: chosen }));
  return <SelectField {...{ name, label, value, onChange }} options={{ '': none, ...options }} />;
}
