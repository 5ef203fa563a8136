export { unavailable as domainToASCII, unavailable as domainToUnicode } from './unavailable.js';
