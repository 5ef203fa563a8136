import { useVisitor } from '../shell/visitor.js';
import { ForYou } from './for-you.js';
import { Welcome } from './welcome.js';

export function Home() {
  const { user } = useVisitor();
  return user ? <ForYou name={user.displayName} /> : <Welcome />;
}
