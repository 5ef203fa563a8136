// For eslint. The console's texts all go through say(nl, en), so that none is in one language only.
const WORDS = '/\\p{L}{2}/u';
const SHOWN =
  '/^(title|label|lead|hint|alt|about|caption|header|summary|confirm|submitLabel|view|why|none|text|message|placeholder|aria-label)$/';
const ANY_TEXT = `:matches(Literal[value=${WORDS}], TemplateLiteral:has(> TemplateElement[value.raw=${WORDS}]))`;
const AMONG_ELEMENTS = ':matches(JSXElement, JSXFragment) > JSXExpressionContainer';
const PLACES = [
  AMONG_ELEMENTS,
  `JSXAttribute[name.name=${SHOWN}] > JSXExpressionContainer`,
  `Property[key.name=${SHOWN}]`,
];

export const UNTRANSLATED = [
  `JSXText[value=${WORDS}]`,
  `JSXAttribute[name.name=${SHOWN}] > ${ANY_TEXT}`,
  ...PLACES.flatMap((place) => [
    `${place} > ${ANY_TEXT}`,
    `${place} > :matches(ConditionalExpression, LogicalExpression) > ${ANY_TEXT}`,
  ]),
  "CallExpression[callee.name='say'] > Literal[value=/^\\s*$/]",
].map((selector) => ({ selector, message: 'Give this text in Dutch and in English, with say().' }));
