// Reads the emulated Cyton with OpenBCI's client and with myobench, and compares every value.
// The emulator's noise is seeded, so two fresh emulators send the same samples.
const assert = require('node:assert');
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

// The client was written for serialport 6, which no longer builds. This gives it a current one under the old call.
const { SerialPort } = require('serialport');
require.cache[require.resolve('serialport')].exports = class extends SerialPort {
  constructor(port, options, opened) {
    super({ path: port, ...options }, opened);
  }
};
const Cyton = require('openbci-cyton');

const MYOBENCH = process.env.MYOBENCH || path.join(__dirname, '..', '..', 'myobench');
const SECONDS = 4;
const COUNT_UV = 4.5e6 / 24 / (2 ** 23 - 1);

async function withEmulator(bench, use) {
  const flags = ['hil', 'emulate', '--bench', bench, '--fault', 'noiseUv=100000', '--seconds', '120'];
  const emulator = spawn(MYOBENCH, flags, { stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [text] = await once(emulator.stdout, 'data');
    return await use(text.toString().match(/\/dev\/\S+/)[0]);
  } finally {
    emulator.kill();
  }
}

function ours(port) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cyton-'));
  const file = path.join(folder, 'capture.csv');
  execFileSync(MYOBENCH, ['hil', 'capture', '--device', 'cyton', '--port', port, '--seconds', SECONDS, '--out', file]);
  const rows = fs.readFileSync(file, 'utf8').trim().split('\n').slice(1);
  fs.rmSync(folder, { recursive: true });
  return rows.map(row => row.split(',').slice(1).map(Number));
}

async function theirs(port, wanted) {
  const board = new Cyton();
  const samples = [];
  const enough = new Promise(resolve => board.on('sample', sample => {
    if (samples.push(sample.channelData.map(volts => 1e6 * volts)) === wanted) resolve();
  }));
  await board.connect(port);
  await board.streamStart();
  await enough;
  await board.disconnect();
  return samples.slice(0, wanted);
}

async function main() {
  for (const [bench, channels] of [['emulated-cyton', 8], ['emulated-daisy', 16]]) {
    const expected = await withEmulator(bench, ours);
    const found = (await withEmulator(bench, port => theirs(port, expected.length))).flat();
    assert.strictEqual(found.length, expected.length * channels);
    const worstUv = Math.max(...expected.flat().map((value, i) => Math.abs(value - found[i])));
    console.log(`${bench}: ${found.length} values, at most ${(worstUv / COUNT_UV).toFixed(4)} counts apart`);
    assert.ok(worstUv < COUNT_UV / 10);
  }
}

setTimeout(() => assert.fail('no result after five minutes'), 300_000).unref();
main();
