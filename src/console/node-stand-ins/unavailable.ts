/** For what a module in domain/ imports, and the file reader never calls. */
export function unavailable(): never {
  throw new Error('This function of Node has no stand-in in the browser.');
}
