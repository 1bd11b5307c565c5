const SHAPES = {
  point: { dimension: 0, cornerCount: 1 },
  line: { dimension: 1, cornerCount: 2 },
  triangle: { dimension: 2, cornerCount: 3 },
  quadrilateral: { dimension: 2, cornerCount: 4 },
  tetrahedron: { dimension: 3, cornerCount: 4 },
  hexahedron: { dimension: 3, cornerCount: 8 },
  prism: { dimension: 3, cornerCount: 6 },
  pyramid: { dimension: 3, cornerCount: 5 },
};

export type GmshShape = keyof typeof SHAPES;

/** A type of element. Its corners are its first nodes. */
export interface ElementType {
  readonly shape: GmshShape;
  readonly dimension: number;
  readonly cornerCount: number;
  /** The polynomial degree of its geometry. */
  readonly order: number;
  readonly nodeCount: number;
  /** An incomplete element has nodes only at its corners and along its edges. */
  readonly isComplete: boolean;
}

interface Series {
  /** Gmsh's numbers for the complete types of order 1, 2, … */
  readonly complete: readonly number[];
  readonly nodeCount: (order: number) => number;
  /** The same for the incomplete types, whose last has the order of the last complete one. */
  readonly incomplete: readonly number[];
  readonly edgeCount: number;
}

const SERIES: Record<GmshShape, Series> = {
  point: { complete: [15], nodeCount: () => 1, incomplete: [], edgeCount: 0 },
  line: {
    complete: [1, 8, 26, 27, 28, 62, 63, 64, 65, 66],
    nodeCount: (p) => p + 1,
    incomplete: [],
    edgeCount: 1,
  },
  triangle: {
    complete: [2, 9, 21, 23, 25, 42, 43, 44, 45, 46],
    nodeCount: (p) => ((p + 1) * (p + 2)) / 2,
    incomplete: [20, 22, 24, 52, 53, 54, 55, 56],
    edgeCount: 3,
  },
  quadrilateral: {
    complete: [3, 10, 36, 37, 38, 47, 48, 49, 50, 51],
    nodeCount: (p) => (p + 1) ** 2,
    incomplete: [16, 39, 40, 41, 57, 58, 59, 60, 61],
    edgeCount: 4,
  },
  tetrahedron: {
    complete: [4, 11, 29, 30, 31, 71, 72, 73, 74, 75],
    nodeCount: (p) => ((p + 1) * (p + 2) * (p + 3)) / 6,
    incomplete: [137, 32, 33, 79, 80, 81, 82, 83],
    edgeCount: 6,
  },
  hexahedron: {
    complete: [5, 12, 92, 93, 94, 95, 96, 97, 98],
    nodeCount: (p) => (p + 1) ** 3,
    incomplete: [17, 99, 100, 101, 102, 103, 104, 105],
    edgeCount: 12,
  },
  prism: {
    complete: [6, 13, 90, 91, 106, 107, 108, 109, 110],
    nodeCount: (p) => ((p + 1) ** 2 * (p + 2)) / 2,
    incomplete: [18, 111, 112, 113, 114, 115, 116, 117],
    edgeCount: 9,
  },
  pyramid: {
    complete: [7, 14, 118, 119, 120, 121, 122, 123, 124],
    nodeCount: (p) => ((p + 1) * (p + 2) * (2 * p + 3)) / 6,
    incomplete: [19, 125, 126, 127, 128, 129, 130, 131],
    edgeCount: 8,
  },
};

/** By the number that Gmsh gives them. */
export const ELEMENT_TYPES: ReadonlyMap<number, ElementType> = new Map(
  (Object.keys(SHAPES) as GmshShape[]).flatMap(typesOfShape),
);

function typesOfShape(shape: GmshShape): [number, ElementType][] {
  const { complete, incomplete, nodeCount, edgeCount } = SERIES[shape];
  const facts = { shape, ...SHAPES[shape] };
  return [
    ...complete.map((number, k): [number, ElementType] => [
      number,
      { ...facts, order: k + 1, nodeCount: nodeCount(k + 1), isComplete: true },
    ]),
    ...incomplete.map((number, k): [number, ElementType] => {
      const order = complete.length - incomplete.length + k + 1;
      const nodeCount = facts.cornerCount + edgeCount * (order - 1);
      return [number, { ...facts, order, nodeCount, isComplete: false }];
    }),
  ];
}
