// Steps compiled for a block of points, on the SIMD back end where the block has one.
import { BLOCK_SIZE, type Block, type BlockFunction } from './block';
import { compileBlockChoice, type ChoiceTrace } from './block-choice';
import { isPlanar, keepsHeightApart } from './matrix';
import { plainLoop } from './plain-loops';
import type { ChoiceStep, HoldHeightStep, Step } from './step';

type Traces = ReadonlyMap<ChoiceStep, ChoiceTrace>;

function vectorFunction(
  step: Step,
  { functions, coefficients }: NonNullable<Block['vector']>,
): BlockFunction | undefined {
  const call = (run: BlockFunction, numbers: readonly number[]): BlockFunction => {
    const own = Float64Array.from(numbers);
    return (count) => {
      coefficients.set(own);
      run(count);
    };
  };
  switch (step.type) {
    case 'affine':
      if (isPlanar(step.matrix)) return call(functions.affinePlane, step.matrix);
      return keepsHeightApart(step.matrix) ? undefined : call(functions.affineSpace, step.matrix);
    case 'kernel': {
      const { vector } = step.kernel;
      const run = vector && functions[`${vector.name}${step.isInverse ? 'Inverse' : 'Forward'}`];
      return run && call(run, vector.coefficients);
    }
    case 'range':
      return call(functions.range, step.limits);
    case 'wrap':
      return functions.wrap;
    default:
      return undefined;
  }
}

function holdHeightFunction({ steps, usesHeight }: HoldHeightStep, block: Block, traces?: Traces): BlockFunction {
  const run = compileBlock(steps, block, traces);
  const heights = new Float64Array(BLOCK_SIZE);
  return (count) => {
    heights.set(block.z);
    if (!usesHeight) block.z.fill(0);
    run(count);
    block.z.set(heights);
  };
}

function blockFunction(step: Step, block: Block, traces?: Traces): BlockFunction {
  if (step.type === 'holdHeight') return holdHeightFunction(step, block, traces);
  if (step.type === 'choice')
    return compileBlockChoice(step, block, (steps) => compileBlock(steps, block), traces?.get(step));
  return (block.vector && vectorFunction(step, block.vector)) ?? plainLoop(step, block);
}

export function compileBlock(steps: readonly Step[], block: Block, traces?: Traces): BlockFunction {
  const functions = steps.map((step) => blockFunction(step, block, traces));
  return (count) => {
    for (let i = 0; i < functions.length; i++) functions[i](count);
  };
}
