import { type ServerErrors, fieldsOf, toErrors } from './entries';

const BETWEEN_ERRORS = /, (?=(?:body|querystring|params|headers)[/ ])/;
const POINTER_AND_MESSAGE = /^(?:body|querystring|params|headers)(\/\S*)? (.+)/s;
const MISSING_PROPERTY = /^must have required property '(.+)'$/s;

/** Reads the message of Fastify's schema validation: `body/lines/1/qty must be >= 1`, or several with commas between. */
export function fastify(body: unknown): ServerErrors {
  const { code, message } = fieldsOf(body);
  if (code !== 'FST_ERR_VALIDATION' || typeof message !== 'string') return undefined;
  return toErrors(message.split(BETWEEN_ERRORS).map(readError));
}

function readError(text: string): [pointer: string, message: string] {
  const [, pointer = '', message = text] = POINTER_AND_MESSAGE.exec(text) ?? [];
  // A missing property is reported at the object that lacks it.
  const missing = MISSING_PROPERTY.exec(message)?.[1].replaceAll('~', '~0').replaceAll('/', '~1');
  return [missing ? `${pointer}/${missing}` : pointer, message];
}
