import type { Kernel } from '../../compiler/kernel/kernel';
import { chunksOf } from './chunksOf';
import type { ErrorTracking } from './errorTracking';
import { WGSL_LIMITS } from './limits';
import type { Schedule } from './schedule';
import { arrayType, block, commentOf, wgslName } from './syntax';

interface Member {
  readonly name: string;
  readonly type: string;
  readonly comment?: string;
}

/** A struct of any size. One with more members than WGSL promises is made of parts, with the same bytes. */
class Struct {
  private readonly parts: Member[][];
  private readonly partOf: ReadonlyMap<string, number>;

  constructor(
    private readonly name: string,
    members: readonly Member[],
  ) {
    this.parts = chunksOf(members, WGSL_LIMITS.structMembers);
    this.partOf = new Map(this.parts.flatMap((part, k) => part.map((member) => [member.name, k])));
  }

  has(member: string): boolean {
    return this.partOf.has(member);
  }

  pathOf(member: string): string {
    return (this.parts.length > 1 ? `part${this.partOf.get(member)}.` : '') + wgslName(member);
  }

  print(): string[] {
    const { name, parts } = this;
    if (parts.length <= 1) return parts.flatMap((members) => printStruct(name, members));
    const whole = parts.map((_, k) => ({ name: `part${k}`, type: `${name}${k}` }));
    return [
      ...parts.flatMap((members, k) => printStruct(whole[k].type, members)),
      ...printStruct(name, whole),
    ];
  }
}

function printStruct(name: string, members: readonly Member[]): string[] {
  const lines = members.flatMap((member) => [
    ...(member.comment ? [commentOf(member.comment)] : []),
    `${wgslName(member.name)}: ${member.type},`,
  ]);
  return block(`struct ${name}`, lines);
}

/** The types of a shader's buffers. */
export type Structs = Record<'cell' | 'item' | 'tables' | 'scratch', Struct>;

export function structsOf(kernel: Kernel, { scratch }: Schedule, tracking: ErrorTracking): Structs {
  const { dimension, nodeCount, cellCount, facets, coefficientSizes, tables } = kernel;
  return {
    cell: new Struct('Cell', [
      { name: 'origin', type: arrayType([dimension]) },
      {
        name: 'offsets',
        type: arrayType([nodeCount - 1, dimension]),
        comment: 'The other nodes less the origin, subtracted in double precision',
      },
    ]),
    item: new Struct('Item', [
      ...Array.from({ length: cellCount }, (_, cell) => ({ name: `cell${cell}`, type: 'Cell' })),
      ...facets.map(({ name }) => ({ name, type: 'i32' })),
      ...coefficientSizes.map((size, k) => ({ name: `w${k}`, type: arrayType([size]) })),
    ]),
    tables: new Struct(
      'Tables',
      tables.map(({ name, description, shape, values }) => ({
        name,
        type: arrayType(shape, values instanceof Int32Array ? 'i32' : 'f32'),
        comment: description,
      })),
    ),
    scratch: new Struct(
      'Scratch',
      [...scratch].map(([name, shape]) => ({ name, type: arrayType(shape, tracking.typeOf(name)) })),
    ),
  };
}
