import type { Domain } from '../../cells/domain';
import type { VertexNumbers } from '../../cells/orientation';
import type { QuadratureRule } from '../../cells/quadratureRule';
import type { Point } from '../../cells/referenceCell';
import type { CompileRequest } from '../../driver/request';
import type { FormCoefficient, IntegralKind } from '../../forms/loweredForm';
import type { DeviceChoice, RunReport } from '../../runtime/evaluator';

export interface IntegralName {
  readonly form: string;
  readonly kind: IntegralKind;
  readonly subdomain: number | 'otherwise';
}

/** What decides the kernel. */
export interface Selection {
  readonly request: CompileRequest;
  /** If the source has no such integral, its first is taken. */
  readonly integral: IntegralName | null;
  readonly pointsPerAxis: number | null;
}

/** What there is to choose and to give for a selection. */
export interface Setup {
  readonly selection: Selection;
  readonly integrals: readonly IntegralName[];
  /** The position of the selected one. */
  readonly chosen: number;
  readonly domain: Domain;
  readonly coefficients: readonly (Pick<FormCoefficient, 'name' | 'role'> & { readonly size: number })[];
  readonly rules: readonly QuadratureRule[];
}

/** One tensor to evaluate. */
export interface Query {
  readonly selection: Selection;
  /** The nodes of the cell, or of the `'+'` and `'-'` cells. */
  readonly cells: readonly (readonly Point[])[];
  /** For each cell, the global numbers of its vertices, which orient its edges and faces. */
  readonly vertexNumbers: readonly VertexNumbers[];
  readonly facets: readonly number[];
  /** For each coefficient. Those that come from the geometry ignore theirs. */
  readonly expressions: readonly string[];
}

export interface Dof {
  readonly side: number;
  readonly entity: { readonly dimension: number; readonly index: number };
  /** On the reference cell. */
  readonly location: Point;
}

/** The dofs of one simple element on one cell. */
export interface Block {
  readonly label: string;
  readonly start: number;
  readonly size: number;
}

/** An index of the tensor, which runs over the dofs of an argument. */
export interface Axis {
  readonly name: string;
  readonly dofs: readonly Dof[];
  readonly blocks: readonly Block[];
}

export interface Eigenvalue {
  readonly real: number;
  readonly imaginary: number;
}

export interface MatrixFacts {
  readonly symmetry: 'symmetric' | 'skew-symmetric' | 'not symmetric';
  /** Only for a small matrix. The eigenvalues rise by their real parts. */
  readonly spectrum?: { readonly rank: number; readonly eigenvalues: readonly Eigenvalue[] };
}

export interface Tensor {
  readonly axes: readonly Axis[];
  /** Row-major. */
  readonly values: Float64Array;
}

export interface Evaluation extends Tensor {
  readonly report: RunReport;
  /** Only for a square matrix, and always from double precision. */
  readonly facts?: MatrixFacts;
  /** The largest difference from the tensor of the default rule, over the largest entry, if another was chosen. */
  readonly ruleError?: number;
  /** The same from the tensor of the CPU, if the GPU ran. */
  readonly deviceError?: number;
}

/** Why there is no tensor. */
export interface Obstacle {
  readonly message: string;
  /** The position of the coefficient at fault, if one is. */
  readonly coefficient?: number;
}

export interface Lap {
  readonly count: number;
  readonly description: string;
  readonly itemsPerSecond: number;
}

export interface RaceResult {
  readonly cpu: Lap;
  /** Absent if the GPU could not run, and then there is a note. */
  readonly gpu?: Lap & { readonly difference: number };
  readonly note?: string;
}

export interface TensorApi {
  /** Undefined if the source has no integral. */
  setUp(selection: Selection): Setup | undefined;
  evaluate(query: Query, device: DeviceChoice): Promise<Evaluation | Obstacle>;
  /** Undefined if it is cancelled, which the next race also does. */
  race(query: Query, onProgress: (device: string, fraction: number) => void): Promise<RaceResult | undefined>;
  cancelRace(): void;
}
