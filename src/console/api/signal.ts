import { useSyncExternalStore } from 'react';

/** A value that lives outside React, with the hook that follows it. */
export function signal<Value>(value: Value) {
  const listeners = new Set<() => void>();
  const get = () => value;
  const set = (next: Value) => {
    value = next;
    listeners.forEach((listener) => listener());
  };
  const subscribe = (listener: () => void) => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  };
  return { get, set, useValue: () => useSyncExternalStore(subscribe, get) };
}
