import { type ServerErrors, fieldsOf, toErrors } from './entries';
import { readMessageTree } from './message-tree';

/** The pipe for Standard Schemas writes `lines.1.qty: Too few.` */
const PATH_AND_MESSAGE = /^(\S+): (.+)/s;
/** The pipe for class-validator puts the path of a nested object before the message: `lines.1.qty must be…` */
const PARENTS = /^(?:[\p{L}\p{N}_$-]+\.(?=\S))*/u;
/** What class-validator's own messages may say before the name of their property. */
const OPENING = /^(?:each value in )?(?:nested property |property (?=\S+ should not exist)|All (?=\S+'s ))?/;
/** A word with a capital starts a sentence of the application's own, and is not taken for a property. */
const PROPERTY = /^[\p{Ll}_$][\p{L}\p{N}_$]*(?= |'s )/u;

/** Reads what NestJS's `ValidationPipe`, in either `errorFormat`, and its `StandardSchemaValidationPipe` answer. */
export function nestJs(body: unknown): ServerErrors {
  const { statusCode, message } = fieldsOf(body);
  if (typeof statusCode !== 'number') return undefined;
  if (!Array.isArray(message)) return readMessageTree(message, (keys) => keys.join('.'));
  return toErrors(message.map((text) => (typeof text === 'string' ? readSentence(text) : [undefined, undefined])));
}

function readSentence(text: string): [path: string, message: string] {
  const labelled = PATH_AND_MESSAGE.exec(text);
  if (labelled) return [labelled[1], labelled[2]];
  const message = text.replace(PARENTS, '');
  const parents = text.slice(0, text.length - message.length);
  const [property = ''] = PROPERTY.exec(message.replace(OPENING, '')) ?? [];
  return [parents + property, message];
}
