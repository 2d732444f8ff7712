import { batch, observable } from "@legendapp/state";
import { ZIP, app, copies, freshRow, rows, scatter, sum, times } from "./data.js";

function listen(value$, hear) {
  value$.onChange(({ value }) => hear(value));
  value$.get(); // Starts a computed, which is lazy.
  return value$;
}

function list(size, hear) {
  const rows$ = observable({ rows: rows(size) }).rows;
  rows$.onChange(({ value }) => hear(value.length));
  return rows$;
}

/** An array has no look-up by key, so keyed rows are the properties of an object. */
const byKey = (size) =>
  observable({ rows: Object.fromEntries(rows(size).map((row) => [row.id, row])) }).rows;

function observedRows(size, hear) {
  const rows$ = byKey(size);
  for (let id = 0; id < size; id++) rows$[id].onChange(({ value }) => hear(value.count));
  return rows$;
}

function replace(size, hear, changed) {
  const rows$ = list(size, hear);
  rows$.set(rows(size)); // The first replacement notifies even if it is equal; later ones do not.
  const copy = copies(size, changed);
  return { operate: (value) => rows$.set(copy(value)), notifications: changed ? 1 : 0 };
}

export const timed = {
  Read() {
    const zip$ = observable(app()).account.profile.address.zip;
    return { operate: () => zip$.get(), reads: ZIP };
  },
  WalkRead() {
    const app$ = observable(app());
    return { operate: () => app$.account.profile.address.zip.get(), reads: ZIP };
  },
  SetTop(size, hear) {
    const count$ = listen(observable(app()).count, hear);
    return { operate: (value) => count$.set(value) };
  },
  SetDeep(size, hear) {
    const zip$ = listen(observable(app()).account.profile.address.zip, hear);
    return { operate: (value) => zip$.set(value) };
  },
  WalkSet(size, hear) {
    const app$ = observable(app());
    listen(app$.account.profile.address.zip, hear);
    return { operate: (value) => app$.account.profile.address.zip.set(value) };
  },
  EditRow(size, hear) {
    const rows$ = observedRows(size, hear);
    const nextKey = scatter(size);
    return { operate: (value) => rows$[nextKey()].count.set(value) };
  },
  AppendRemove(size, hear) {
    const rows$ = list(size, hear);
    const operate = (value) => {
      rows$.push(freshRow(size, value));
      rows$.pop();
    };
    return { operate, notifications: 2 };
  },
  InsertMiddle(size, hear) {
    const rows$ = list(size, hear);
    const operate = (value) => {
      rows$.splice(size >> 1, 0, freshRow(size, value));
      rows$.splice(size >> 1, 1);
    };
    return { operate, notifications: 2 };
  },
  Swap(size, hear) {
    const rows$ = list(size, hear);
    const swap = () => {
      const { 1: first, [size - 2]: second } = rows$.peek();
      rows$[1].set(second);
      rows$[size - 2].set(first);
    };
    return { operate: () => batch(swap) };
  },
  ReplaceEqual: (size, hear) => replace(size, hear, false),
  ReplaceOne: (size, hear) => replace(size, hear, true),
  Chain(size, hear) {
    const source$ = observable(0);
    let end$ = source$;
    for (let i = 0; i < size; i++) {
      const previous$ = end$;
      end$ = observable(() => previous$.get() + 1);
    }
    listen(end$, hear);
    return { operate: (value) => source$.set(value) };
  },
  Diamond(size, hear) {
    const source$ = observable(0);
    const terms = times(size, (i) => observable(() => source$.get() + i));
    listen(observable(() => sum(terms)), hear);
    return { operate: (value) => source$.set(value) };
  },
  Batch(size, hear) {
    const sources = times(size, () => observable(0));
    listen(observable(() => sum(sources)), hear);
    return { operate: (value) => batch(() => sources.forEach((source$) => source$.set(value))) };
  },
};

export const held = { Heap: byKey, HeapObserved: observedRows };
