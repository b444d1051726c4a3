import { XmlElement } from '@rgrove/parse-xml';
import { Mistake, unknownName } from '../errors/mistake';
import { asBoolean, asNumber } from './as';
import type { Item, UntypedItem } from './description';
import { assertAttributes, childrenOf } from './xml-element';

/** Reads a `<value>`, or the content of a `<param>`: text, which `type` may give a type, or a list of values. */
export function readValue(element: XmlElement, text: string): Item {
  assertAttributes(element, element.name === 'param' ? ['name', 'type'] : ['type'], text);
  const { start: offset, attributes, children } = element;
  const type = 'type' in attributes ? attributes['type'] : undefined;
  const hasElements = children.some((child) => child instanceof XmlElement);
  if (type === 'list' || (type === undefined && hasElements)) {
    return { type: 'list', offset, items: childrenOf(element, 'value').map((child) => readValue(child, text)) };
  }
  if (hasElements) throw new Mistake('Only a list holds elements. Remove them, or the type.', offset);

  const value = element.text;
  if (type === 'string') return { type: 'scalar', offset, value };
  // An editor that indents a file may put the text on a line of its own.
  const untyped: UntypedItem = { type: 'untyped', offset, value: value.trim() };
  if (type === undefined) return untyped;
  if (type === 'number') return { type: 'scalar', offset, value: asNumber(untyped, 'The value') };
  if (type === 'boolean') return { type: 'scalar', offset, value: asBoolean(untyped, 'The value') };
  if (type !== 'null') throw unknownName('type', type, ['string', 'number', 'boolean', 'null', 'list'], offset);
  if (untyped.value) throw new Mistake('A null value holds no text.', offset);
  return { type: 'scalar', offset, value: null };
}
