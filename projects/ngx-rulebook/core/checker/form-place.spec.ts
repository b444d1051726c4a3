import { pathsOf, placeAt, placesOf } from '../spec-support/places';

function order() {
  const root = placesOf({ home: { city: 'Ulm' }, rows: [{ sku: 'a' }, { sku: 'b' }] });
  const at = (path: string) => placeAt(root, path);
  root.isChanged = false;
  return { root, at };
}

describe("a form's places", () => {
  it('write an edit into the value that they hold, and copy nothing', () => {
    const { root, at } = order();
    const { value } = root;
    at('rows.1.sku').setValue('c');
    expect([root.value === value, root.isChanged]).toEqual([true, true]);
    expect(value).toEqual({ home: { city: 'Ulm' }, rows: [{ sku: 'a' }, { sku: 'c' }] });
  });

  it('take the same text for no change, but the same object for one', () => {
    const { root, at } = order();
    const day = new Date(0);
    const isChangedBy = (value: unknown) => {
      root.isChanged = false;
      at('home.city').setValue(value);
      return root.isChanged;
    };
    expect(['Ulm', day, day].map(isChangedBy)).toEqual([false, true, true]);
  });

  it('count disabling as a change, once', () => {
    const { root, at } = order();
    at('home').setDisabled(false);
    expect(root.isChanged).toBeFalse();
    at('home').setDisabled(true);
    expect(root.isChanged).toBeTrue();
  });

  it('give a frozen snapshot, which an edit leaves alone and whose unchanged parts the next one shares', () => {
    const { at } = order();
    const before = at('rows').snapshot as object[];
    at('rows.1.sku').setValue('c');
    const after = at('rows').snapshot as object[];
    expect([before[1], after[1]]).toEqual([{ sku: 'b' }, { sku: 'c' }]);
    expect([after[0] === before[0], Object.isFrozen(after), Object.isFrozen(after[1])]).toEqual([true, true, true]);
  });

  it('follow a row that moves, and forget a field that goes', () => {
    const { root, at } = order();
    const sku = at('rows.1.sku');
    at('rows').setMembers([at('rows.1')]);
    root.setMembers([at('rows')], ['lines']);
    sku.setValue('c');
    expect([sku.path, root.value, root.member('home')]).toEqual([
      ['lines', 0, 'sku'],
      { lines: [{ sku: 'c' }] },
      undefined,
    ]);
  });

  it('know whether they are a list or stand in one', () => {
    const { at } = order();
    const paths = ['home', 'home.city', 'rows', 'rows.0.sku'];
    expect(paths.map((path) => at(path).isListed)).toEqual([false, false, true, true]);
  });

  it('route a path, by number or by text, as far as its places are there and take errors', () => {
    const { root, at } = order();
    at('home.city').takesNoErrors = true;
    at('rows.0').setDisabled(true);
    const landing = (...path: (string | number)[]) => pathsOf([root.route(path)])[0];
    expect([landing('rows', 1, 'sku'), landing('rows', '1', 'qty')]).toEqual(['rows.1.sku', 'rows.1']);
    expect([landing('rows', 0, 'sku'), landing('rows', 9), landing('home', 'city')]).toEqual(['rows', 'rows', 'home']);
    expect([landing('constructor'), landing('rows', 'length')]).toEqual(['', 'rows']);
  });

  it('turn from a group into a field, as a model does that becomes null', () => {
    const { root, at } = order();
    at('home').setKind('field');
    at('home').setValue(null);
    expect([at('home').member('city'), root.snapshot]).toEqual([undefined, jasmine.objectContaining({ home: null })]);
  });
});
