import type { XmlElement } from '@rgrove/parse-xml';
import { Mistake, unknownName } from '../errors/mistake';
import { type Item, type ListItem, type RecordItem, addEntry, emptyRecord } from './description';
import { parseDocument } from './xml-document';
import { type Attribute, assertAttributes, attributesOf, childrenOf, requiredAttribute } from './xml-element';
import { readValue } from './xml-value';

/** The elements that are parts of a rule. Any other is a rule. */
export const XML_PARTS: readonly string[] = ['field', 'if', 'then', 'otherwise', 'case', 'value', 'param'];

/** Reads XML into the description that the same rules have in JSON. */
export function readXml(text: string): Item {
  const root = parseDocument(text);
  if (root.name !== 'rulebook') throw unknownName('root element', root.name, ['rulebook'], root.start);
  const attributes = attributesOf(root, text).filter(({ name }) => !/^(?:xmlns$|xmlns:|xsi:)/.test(name));
  const book = recordOf(root, attributes);
  const sets = emptyRecord(root.start);
  addEntry(book, 'ruleSets', sets);
  for (const element of childrenOf(root, 'ruleSet')) {
    assertAttributes(element, ['name'], text);
    addEntry(sets, requiredAttribute(element, 'name'), withChildren(emptyRecord(element.start), element, text));
  }
  return book;
}

function recordOf(element: XmlElement, attributes: readonly Attribute[]): RecordItem {
  const record = emptyRecord(element.start);
  for (const { name, value, offset } of attributes) addEntry(record, name, { type: 'untyped', offset, value });
  return record;
}

function readRecord(element: XmlElement, text: string): RecordItem {
  return withChildren(recordOf(element, attributesOf(element, text)), element, text);
}

function readRule(element: XmlElement, text: string): RecordItem {
  const rule = readRecord(element, text);
  addEntry(rule, 'rule', { type: 'untyped', offset: element.start, value: element.name });
  return rule;
}

function readRules(element: XmlElement, attributes: readonly string[], text: string): ListItem {
  assertAttributes(element, attributes, text);
  return { type: 'list', offset: element.start, items: childrenOf(element).map((child) => readRule(child, text)) };
}

function withChildren(record: RecordItem, element: XmlElement, text: string): RecordItem {
  const append = (key: string, item: Item): void => {
    partOf<ListItem>(record, key, { type: 'list', offset: item.offset, items: [] }).items.push(item);
  };
  const addRules = (key: string, child: XmlElement, label: string): void => {
    const rules = readRules(child, [label], text);
    addEntry(partOf(record, key, emptyRecord(child.start)), requiredAttribute(child, label), rules);
  };

  for (const child of childrenOf(element)) {
    switch (child.name) {
      case 'field':
        addRules('fields', child, 'name');
        break;
      case 'case':
        if (element.name === 'byKey') addRules('cases', child, 'value');
        else append('cases', readRecord(child, text));
        break;
      case 'if':
      case 'then':
      case 'otherwise':
        addEntry(record, child.name, readRules(child, [], text));
        break;
      case 'value':
        if (element.name === 'oneOf') append('values', readValue(child, text));
        else addEntry(record, 'value', readValue(child, text));
        break;
      case 'param':
        addEntry(record, requiredAttribute(child, 'name'), readValue(child, text));
        break;
      default:
        append('rules', readRule(child, text));
    }
  }
  return record;
}

/** The list or record that gathers the elements of one kind. The first of them starts it. */
function partOf<Part extends ListItem | RecordItem>(record: RecordItem, key: string, empty: Part): Part {
  const found = record.entries.get(key)?.item;
  if (!found) addEntry(record, key, empty);
  else if (found.type !== empty.type) throw new Mistake(`"${key}" is given twice. Remove one.`, empty.offset);
  // The two have the same `type`.
  return (found ?? empty) as Part;
}
