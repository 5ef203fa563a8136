import { useState, type ReactNode } from 'react';
import { number } from '../words/format.js';
import { say } from '../words/language.js';
import { Button } from './button.js';

interface SomeProps<Item> {
  of: readonly Item[];
  first?: number;
  children: (shown: readonly Item[]) => ReactNode;
}

/** The start of a list that came whole, and a button for the rest. */
export function Some<Item>({ of: items, first = 10, children }: SomeProps<Item>) {
  const [showsAll, setShowsAll] = useState(false);
  const total = number(items.length);
  return (
    <>
      {children(showsAll ? items : items.slice(0, first))}
      {items.length > first && (
        <p>
          <Button look="subtle" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? say('Toon minder', 'Show fewer') : say(`Toon alle ${total}`, `Show all ${total}`)}
          </Button>
        </p>
      )}
    </>
  );
}

export const Bullets = ({ of, first }: { of: readonly string[]; first?: number }) => (
  <Some of={of} first={first}>
    {(shown) => (
      <ul className="bullets">
        {shown.map((text, index) => (
          <li key={index}>{text}</li>
        ))}
      </ul>
    )}
  </Some>
);
