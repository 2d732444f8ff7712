// The twins of the records in dev.heed.benchmarks.model.

export const ZIP = 12345;

export const app = () => ({
  count: 0,
  name: "app",
  account: { plan: "free", profile: { name: "guest", address: { city: "town", zip: ZIP } } },
});

export const times = (size, make) => Array.from({ length: size }, (_, index) => make(index));

export const rows = (size) => times(size, (id) => ({ id, title: `r${id}`, count: 0 }));

export const freshRow = (size, value) => ({ id: size + value, title: "new", count: 0 });

/** Two copies of the rows that take turns. If `changed`, they differ in the middle row. */
export function copies(size, changed) {
  const both = times(2, (turn) => {
    const copy = rows(size);
    if (changed) copy[size >> 1].count = turn + 1;
    return copy;
  });
  return (value) => both[value & 1];
}

/** Visits every row once a round, in the order of Scatter.java. */
export function scatter(size) {
  const order = Int32Array.from({ length: size }, (_, index) => index);
  let seed = 1;
  for (let i = size - 1; i > 0; i--) {
    seed = (seed * 48271) % 2147483647;
    const other = seed % (i + 1);
    [order[i], order[other]] = [order[other], order[i]];
  }
  let position = 0;
  return () => {
    if (position === size) position = 0;
    return order[position++];
  };
}

export function sum(terms) {
  let total = 0;
  for (const term of terms) total = (total + term.get()) | 0;
  return total;
}
