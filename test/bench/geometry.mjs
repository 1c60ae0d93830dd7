// Rotations and poses beside gl-matrix and three.js, each writing to a new result.
// Every figure comes from a fresh process, which runs this file again with a workload and a contender.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ratioText, timeText } from './report.mjs';

const POINTS = 100_000;
/** Calls go round this many operands, so that the compiler can fold none of them into a constant. */
const OPERANDS = 64;
const WARM_UP_MS = 800;
const MEASURE_MS = 300;
const BATCH_MS = 2;

const WORKLOADS = {
  mul: 'Rotation3 mul',
  slerp: 'Rotation3 slerp',
  transformVector: 'Rotation3 transformVector',
  flatPoints: 'Isometry3 transformPoint, 3×100,000',
};

const listOf = (length, item) => Array.from({ length }, (_, k) => item(k));
const next = (k) => (k + 1) % OPERANDS;
const cloud = Float64Array.from({ length: 3 * POINTS }, (_, k) => Math.sin(k));
const directions = listOf(OPERANDS, (k) => listOf(3, (i) => Math.cos(3 * k + i + 1)));
const quaternions = listOf(OPERANDS, (k) => {
  const parts = listOf(4, (i) => Math.sin((4 * k + i + 1) ** 2));
  return parts.map((part) => part / Math.hypot(...parts));
});

/** Each gives a call for every workload, and `read`, which turns a result into a flat list. */
const contenders = {
  async conformable() {
    const { Isometry3, Matrix, Rotation3, vector } = await import('../../dist/index.js');
    const q = quaternions.map(([x, y, z, w]) => Rotation3.fromQuaternion({ x, y, z, w }));
    const v = directions.map((list) => vector(list));
    const pose = Isometry3.fromParts(v[0], q[0]);
    const points = Matrix.wrap(3, POINTS, cloud);
    return {
      mul: (k) => q[k].mul(q[next(k)]),
      slerp: (k) => q[k].slerp(q[next(k)], 0.3),
      transformVector: (k) => q[k].transformVector(v[k]),
      flatPoints: () => pose.transformPoint(points),
      read: (result) => (result instanceof Rotation3 ? Object.values(result.toQuaternion()) : [...result]),
    };
  },

  /** With plain arrays, which it allocates far faster than its default Float32Array, and which hold doubles as we do. */
  async 'gl-matrix'() {
    const { glMatrix, mat4, quat, vec3 } = await import('gl-matrix');
    glMatrix.setMatrixArrayType(Array);
    const q = quaternions.map((parts) => quat.clone(parts));
    const v = directions.map((list) => vec3.clone(list));
    const pose = mat4.fromRotationTranslation(mat4.create(), q[0], v[0]);
    return {
      mul: (k) => quat.multiply(quat.create(), q[k], q[next(k)]),
      slerp: (k) => quat.slerp(quat.create(), q[k], q[next(k)], 0.3),
      transformVector: (k) => vec3.transformQuat(vec3.create(), v[k], q[k]),
      flatPoints() {
        const [moved, point] = [new Float64Array(cloud.length), vec3.create()];
        for (let p = 0; p < cloud.length; p += 3) {
          vec3.transformMat4(point, vec3.set(point, cloud[p], cloud[p + 1], cloud[p + 2]), pose);
          for (let i = 0; i < 3; i++) moved[p + i] = point[i];
        }
        return moved;
      },
      read: (result) => [...result].flat(),
    };
  },

  async three() {
    const { BufferAttribute, Matrix4, Quaternion, Vector3 } = await import('three');
    const q = quaternions.map((parts) => new Quaternion(...parts));
    const v = directions.map((list) => new Vector3(...list));
    const pose = new Matrix4().compose(v[0], q[0], new Vector3(1, 1, 1));
    return {
      mul: (k) => new Quaternion().multiplyQuaternions(q[k], q[next(k)]),
      slerp: (k) => q[k].clone().slerp(q[next(k)], 0.3),
      transformVector: (k) => v[k].clone().applyQuaternion(q[k]),
      flatPoints: () => new BufferAttribute(cloud.slice(), 3).applyMatrix4(pose).array,
      read: (result) => [...result].flatMap((item) => item.toArray?.() ?? item),
    };
  },
};

// The last result is kept, so that the compiler cannot drop the work.
const kept = { result: null };

function secondsEach(run, calls) {
  const start = performance.now();
  for (let k = 0; k < calls; k++) kept.result = run(k % OPERANDS);
  return (performance.now() - start) / 1000 / calls;
}

/** The median seconds a call, and the last entries of a result. */
async function measure(workload, contender) {
  const { [workload]: run, read } = await contenders[contender]();
  let calls = 1;
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) {
    calls = Math.ceil(BATCH_MS / 1000 / secondsEach(run, calls));
  }
  const samples = [];
  for (const end = performance.now() + MEASURE_MS; performance.now() < end;) samples.push(secondsEach(run, calls));
  return { seconds: samples.sort((x, y) => x - y)[samples.length >> 1], entries: read(run(0)).slice(-4) };
}

const script = fileURLToPath(import.meta.url);
const probe = (...request) => JSON.parse(execFileSync(process.execPath, [script, ...request]));

export function* geometry({ only, rounds }) {
  const names = Object.keys(contenders);
  yield ['Workload', ...names, 'Ratio to gl-matrix'];
  for (const [workload, name] of Object.entries(WORKLOADS)) {
    if (!name.includes(only)) continue;
    const results = listOf(rounds, () => names.map((contender) => probe(workload, contender)));
    const [ours, ...theirs] = results[0].map(({ entries }) => entries);
    for (const entries of theirs)
      assert.ok(
        entries.every((value, k) => Math.abs(value - ours[k]) < 1e-12),
        name,
      );
    // Other load only ever slows a round, so each side's best one counts.
    const times = names.map((_, k) => Math.min(...results.map((round) => round[k].seconds)));
    yield [name, ...times.map(timeText), ratioText(times[1] / times[0])];
  }
}

if (process.argv[1] === script) console.log(JSON.stringify(await measure(...process.argv.slice(2))));
