import { XmlElement, XmlText } from '@rgrove/parse-xml';
import { Mistake, unknownName } from '../errors/mistake';
import { quote } from '../errors/wording';

/** An attribute, with the offset of its name. */
export interface Attribute {
  readonly name: string;
  readonly value: string;
  readonly offset: number;
}

/** The parser gives no offsets for attributes, so they are found again in the start tag. */
export function attributesOf(element: XmlElement, text: string): Attribute[] {
  const next = /([ \t\n]+)[^=]+=\s*(?:"[^"]*"|'[^']*')/y;
  next.lastIndex = element.start + 1 + element.name.length;
  return Object.entries(element.attributes).map(([name, value]) => {
    const start = next.lastIndex;
    return { name, value, offset: start + Number(next.exec(text)?.[1].length) };
  });
}

/** Refuses any attribute but these. */
export function assertAttributes(element: XmlElement, known: readonly string[], text: string): void {
  const other = attributesOf(element, text).find(({ name }) => !known.includes(name));
  if (other) throw unknownName(`attribute of <${element.name}>:`, other.name, known, other.offset);
}

/** The value of an attribute that the element must have. */
export function requiredAttribute(element: XmlElement, name: string): string {
  if (name in element.attributes) return element.attributes[name];
  throw new Mistake(`<${element.name}> needs the attribute "${name}".`, element.start);
}

/** The children of an element that holds no text. With `only`, they must all have that name. */
export function childrenOf(element: XmlElement, only?: string): XmlElement[] {
  for (const child of element.children) {
    if (child instanceof XmlText && child.text.trim()) {
      throw new Mistake(
        `The text ${quote(child.text.trim())} has no meaning here. Give a parameter as an attribute.`,
        child.start + child.text.search(/\S/),
      );
    }
    if (child instanceof XmlElement && only !== undefined && child.name !== only) {
      throw unknownName('element', child.name, [only], child.start);
    }
  }
  return element.children.filter((child) => child instanceof XmlElement);
}
