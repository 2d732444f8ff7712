import { action, autorun, computed, observable, reaction } from "mobx";
import { ZIP, app, copies, freshRow, rows, scatter, sum, times } from "./data.js";

/** Reading the length subscribes to every change of the array. */
function list(size, hear) {
  const array = observable(rows(size));
  autorun(() => hear(array.length));
  return array;
}

const byKey = (size) => observable.map(rows(size).map((row) => [row.id, row]));

function observedRows(size, hear) {
  const map = byKey(size);
  for (const row of map.values()) reaction(() => row.count, hear);
  return map;
}

function addAndRemove(size, add, remove) {
  const [first, second] = [action(add), action(remove)];
  const operate = (value) => {
    first(freshRow(size, value));
    second();
  };
  return { operate, notifications: 2 };
}

/** MobX makes each new row observable, and notifies whether or not the rows are equal. */
function replace(size, hear, changed) {
  const array = list(size, hear);
  const copy = copies(size, changed);
  return { operate: action((value) => array.replace(copy(value))) };
}

function listen(value, hear) {
  reaction(() => value.get(), hear);
}

export const timed = {
  Read() {
    const { address } = observable(app()).account.profile;
    return { operate: () => address.zip, reads: ZIP };
  },
  WalkRead() {
    const state = observable(app());
    return { operate: () => state.account.profile.address.zip, reads: ZIP };
  },
  SetTop(size, hear) {
    const state = observable(app());
    reaction(() => state.count, hear);
    return { operate: action((value) => (state.count = value)) };
  },
  SetDeep(size, hear) {
    const { address } = observable(app()).account.profile;
    reaction(() => address.zip, hear);
    return { operate: action((value) => (address.zip = value)) };
  },
  WalkSet(size, hear) {
    const state = observable(app());
    reaction(() => state.account.profile.address.zip, hear);
    return { operate: action((value) => (state.account.profile.address.zip = value)) };
  },
  EditRow(size, hear) {
    const map = observedRows(size, hear);
    const nextKey = scatter(size);
    return { operate: action((value) => (map.get(nextKey()).count = value)) };
  },
  AppendRemove(size, hear) {
    const array = list(size, hear);
    return addAndRemove(size, (row) => array.push(row), () => array.pop());
  },
  InsertMiddle(size, hear) {
    const array = list(size, hear);
    const middle = size >> 1;
    return addAndRemove(size, (row) => array.splice(middle, 0, row), () => array.splice(middle, 1));
  },
  Swap(size, hear) {
    const array = list(size, hear);
    const swap = () => {
      const first = array[1];
      array[1] = array[size - 2];
      array[size - 2] = first;
    };
    return { operate: action(swap) };
  },
  ReplaceEqual: (size, hear) => replace(size, hear, false),
  ReplaceOne: (size, hear) => replace(size, hear, true),
  Chain(size, hear) {
    const source = observable.box(0);
    let end = source;
    for (let i = 0; i < size; i++) {
      const previous = end;
      end = computed(() => previous.get() + 1);
    }
    listen(end, hear);
    return { operate: action((value) => source.set(value)) };
  },
  Diamond(size, hear) {
    const source = observable.box(0);
    const terms = times(size, (i) => computed(() => source.get() + i));
    listen(computed(() => sum(terms)), hear);
    return { operate: action((value) => source.set(value)) };
  },
  Batch(size, hear) {
    const sources = times(size, () => observable.box(0));
    listen(computed(() => sum(sources)), hear);
    return { operate: action((value) => sources.forEach((source) => source.set(value))) };
  },
};

export const held = { Heap: byKey, HeapObserved: observedRows };
