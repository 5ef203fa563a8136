export * from '../domain/dutch-words.js';
