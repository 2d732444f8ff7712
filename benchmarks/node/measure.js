// Measures one workload of one library, and prints a sample a line: "TIME <ns>" or "HEAP <bytes>".
// Prints nothing if the library has no such workload.
//
//   node --expose-gc measure.js <library> <workload> <size> <warm-up ms> <samples> <sample ms>
//
// A library's module exports `timed` and `held`. Their functions take the size and the listener.
// A timed one returns { operate, notifications = 1, reads }; a held one returns the state.

// Libraries test NODE_ENV on hot paths. A bundler folds those tests away, whereas Node's own
// process.env calls into the system each time; a plain object comes close to the bundler.
process.env = { ...process.env, NODE_ENV: "production" };

const [library, workload, ...numbers] = process.argv.slice(2);
const [size, warmUpMillis, samples, sampleMillis] = numbers.map(Number);
if (numbers.length !== 4 || !globalThis.gc) {
  throw new Error(
    "Usage: node --expose-gc measure.js <library> <workload> <size> <warm-up ms> <samples> <sample ms>",
  );
}
const { timed, held } = await import(`./${library}.js`);

const FIRST_VALUE = 1_000_000;
const seen = { notifications: 0, last: 0, state: undefined };

function hear(value) {
  seen.last = value;
  seen.notifications++;
}

/** An object reaches V8's old generation once it has survived two collections. */
function settle() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function time({ operate, notifications = 1, reads }) {
  let operations = 0;
  let stride = 1;
  let result;

  function nanosPerOperation(millis) {
    const before = operations;
    const start = performance.now();
    let now = start;
    do {
      const strideStart = now;
      for (let i = 0; i < stride; i++) result = operate(FIRST_VALUE + operations++);
      now = performance.now();
      // Strides of a millisecond or more keep the clock's own cost out of the figure.
      if (now - strideStart < 1) stride *= 2;
    } while (now - start < millis);
    return ((now - start) * 1e6) / (operations - before);
  }

  seen.notifications = 0;
  settle();
  for (let i = 0; i < 4; i++) nanosPerOperation(warmUpMillis / 4);
  for (let i = 0; i < samples; i++) console.log("TIME", nanosPerOperation(sampleMillis));

  const expected = reads === undefined ? operations * notifications : 0;
  if (seen.notifications !== expected) {
    throw new Error(
      `Expected ${expected} notifications from ${operations} operations, but got ${seen.notifications}.`,
    );
  }
  if (reads !== undefined && result !== reads) {
    throw new Error(`Expected to read ${reads}, but got ${result}.`);
  }
}

function weigh(build) {
  build(100, hear); // Compiles the code, which is no part of the state.
  const before = settle();
  seen.state = build(size, hear);
  console.log("HEAP", (settle() - before) / size);
}

if (Object.hasOwn(timed, workload)) time(timed[workload](size, hear));
else if (Object.hasOwn(held, workload)) weigh(held[workload]);
