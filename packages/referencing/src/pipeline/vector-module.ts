import { WASM_BASE64 } from '../../generated/wasm';

type TwoWayKernelName =
  'mercator' | 'transverseMercator' | 'lambertConic' | 'albers' | 'azimuthal' | 'doubleStereographic' | 'geocentric';

export type VectorKernelName = TwoWayKernelName | 'equalEarth';

type VectorFunctionName =
  `${VectorKernelName}Forward` | `${TwoWayKernelName}Inverse` | 'affinePlane' | 'affineSpace' | 'range' | 'wrap';

/** The exports of assembly/index.ts. A function works on the first `count` points of the block in its memory. */
export type VectorModule = Readonly<Record<VectorFunctionName, (count: number) => void>> & {
  readonly equalEarthInverse?: undefined;
  readonly splitPairs: (first: number) => void;
  readonly joinPairs: (first: number) => number;
  readonly memory: { readonly buffer: ArrayBuffer };
} & Readonly<Record<'X' | 'Y' | 'Z' | 'PAIRS' | 'COEFFICIENTS', { readonly value: number }>>;

// The package is typed for no platform in particular, and each that it runs on has these.
declare const atob: (text: string) => string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};

/** Undefined where WebAssembly is missing, barred by a content security policy, or without SIMD. */
export function instantiateVectorModule(): VectorModule | undefined {
  try {
    const text = atob(WASM_BASE64);
    const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as VectorModule;
  } catch {
    return undefined;
  }
}
