import {
  DEFAULT_PROBLEM_DATA,
  type DirichletData,
  type IterationData,
  LINEAR,
  type ProblemData,
  type ViewData,
  WHOLE_BOUNDARY,
} from '../solver/problemData';

type Data = Partial<ProblemData>;

const values = (texts: Record<string, string>): ProblemData['coefficients'] =>
  Object.entries(texts).map(([name, value]) => ({ name, value }));
const numbers = (groups: Record<string, number>): ProblemData['subdomains'] =>
  Object.entries(groups).map(([name, number]) => ({ name, number }));
const held = (sides: string[], value: string, part: number[] = []): DirichletData => ({ sides, part, value });
const newton = (coefficient: string): IterationData => ({ ...LINEAR, method: 'newton', coefficient });
const square = (resolution: number): ProblemData['mesh'] => ({ shape: 'square', resolution });
const view = (change: Partial<ViewData>): ViewData => ({ ...DEFAULT_PROBLEM_DATA.view, ...change });

const HILL = 'sin(pi*x)*sin(pi*y)';
const SLOPES = ['pi*cos(pi*x)*sin(pi*y)', 'pi*sin(pi*x)*cos(pi*y)'];
const WAVE = 'sin(3*x)*cos(2*y)';

/** The mesh and the conditions are left to the forms, since this is the data under any source pasted over it. */
const POISSON: Data = { coefficients: values({ f: `2*pi**2*${HILL}` }), exact: HILL };

/** A cavity under a moving lid, with the force that makes its stream function 8 x²(1 − x)² (y⁴ − y²). */
const STOKES: Data = {
  coefficients: values({
    f: '(0, 96*(2*x - 1)*(y**4 - y**2) + 64*x*(x - 1)*(2*x - 1)*(6*y**2 - 1) + 6.4*x**3*(6*x**2 - 15*x + 10))',
  }),
  dirichlet: [held([WHOLE_BOUNDARY], '0', [0]), held(['top'], '(16*x**2*(1 - x)**2, 0)', [0])],
  pinned: [1],
  exact: [
    '16*x**2*(1 - x)**2*(2*y**3 - y)',
    '16*x*(x - 1)*(2*x - 1)*(y**2 - y**4)',
    '32*x*(x - 1)*(2*x - 1)*(2*y**3 - y) + 6.4*x**3*(6*x**2 - 15*x + 10)*y',
  ].join(', '),
};

/** −div((1 + u²) grad u) for the hill. */
const NONLINEAR_SOURCE = `2*pi**2*${HILL}*(1 + (${HILL})**2 - (cos(pi*x)*sin(pi*y))**2 - (sin(pi*x)*cos(pi*y))**2)`;

/** The material law is computed from each iterate, at the dofs of `C` and `sigma0`. */
const MATERIAL_LAW: Data = {
  mesh: square(8),
  coefficients: values({ f: NONLINEAR_SOURCE, C: '1 + u**2', sigma0: '(1 + u**2)*grad_u' }),
  iteration: newton('u0'),
  exact: HILL,
};

const TWIST =
  '(0, (y - 0.5)*(cos(pi/3) - 1) - (z - 0.5)*sin(pi/3), (y - 0.5)*sin(pi/3) + (z - 0.5)*(cos(pi/3) - 1))';
const VORTEX = ['-cos(pi*x)*sin(pi*y)*sin(pi*z)', 'sin(pi*x)*cos(pi*y)*sin(pi*z)', '0'].join(', ');
/** A spherical harmonic of degree 4. */
const HARMONIC = 'x*z*(x**2 - 3*y**2)';
const EDDY = 'sin(pi*x)*sin(2*pi*y), -sin(2*pi*x)*sin(pi*y)';

const MIXED_POISSON: Data = { ...POISSON, exact: `-${SLOPES[0]}, -${SLOPES[1]}, ${HILL}` };
const SADDLE = 'cos(pi*x)*cos(pi*y)';
const CLAMPED = [{ ...held([WHOLE_BOUNDARY], '0'), clamped: true }];

const SOLVE_DATA: Record<string, Data> = {
  mass: {
    mesh: square(8),
    coefficients: values({ f: 'sin(2*pi*x)*cos(pi*y)' }),
    exact: 'sin(2*pi*x)*cos(pi*y)',
  },
  poisson: POISSON,
  'boundary-layer': {
    mesh: { shape: 'interval', resolution: 32 },
    exact: 'x - (exp(50*(x - 1)) - exp(-50))/(1 - exp(-50))',
  },
  functional: { coefficients: values({ w: HILL }) },
  robin: {
    subdomains: numbers({ left: 0, bottom: 1, 'left half': 0, 'right half': 1 }),
    coefficients: values({ air: '20' }),
    dirichlet: [held(['left'], '100')],
  },
  heat: {
    mesh: square(32),
    coefficients: values({
      u0: 'exp(-60*((x - 0.75)**2 + (y - 0.5)**2))',
      c: '0.02',
      f: '8*exp(-120*((x - 0.5 - cos(pi*t)/4)**2 + (y - 0.5 - sin(pi*t)/4)**2))',
      k: 'dt',
    }),
    time: { coefficient: 'u0', step: 0.02, steps: 100 },
  },
  'poisson-system': { coefficients: values({ f: `5*pi**2*array([${EDDY}])` }), exact: EDDY },
  elasticity: {
    coefficients: values({ f: '(0, 0, -0.05)' }),
    dirichlet: [held(['left'], '0')],
    view: view({ vectors: 'deformed' }),
  },
  beam: {
    mesh: { shape: 'strip', resolution: 4 },
    coefficients: values({ g: '(0, -2)' }),
    dirichlet: [held(['left'], '0')],
    view: view({ vectors: 'deformed' }),
  },
  convection: { view: view({ slice: { axis: 2, position: 0.5 } }) },
  stokes: STOKES,
  'stokes-mini': STOKES,
  'mixed-poisson': MIXED_POISSON,
  'pure-neumann': { coefficients: values({ f: `1 + 2*pi**2*${SADDLE}`, g: '0' }), exact: `${SADDLE}, 1` },
  'crouzeix-raviart': { ...POISSON, mesh: square(8) },
  nitsche: {
    mesh: { shape: 'disc', resolution: 6 },
    coefficients: values({ f: `13*${WAVE}`, g: WAVE }),
    exact: WAVE,
  },
  dg: { mesh: square(6), coefficients: values({ f: `2*pi**2*${HILL}`, g: '0' }), exact: HILL },
  maxwell: {
    mesh: { shape: 'cube', resolution: 8 },
    coefficients: values({ J: `(3*pi**2 + 1)*array([${VORTEX}])` }),
    exact: VORTEX,
    view: view({ slice: { axis: 2, position: 0.55 } }),
  },
  // The quadratic basis function of a vertex acts on bilinear functions as a point load of h²/9.
  bilinear: { mesh: square(16), coefficients: values({ f: '2304 if x == 0.5 and y == 0.5 else 0' }) },
  'curved-disc': {
    mesh: { shape: 'disc', resolution: 2 },
    coefficients: values({ f: '4 + 8*x' }),
    exact: '(1 - x**2 - y**2)*(1 + x)',
  },
  'laplace-beltrami': {
    mesh: { shape: 'sphere', resolution: 8 },
    coefficients: values({ f: `20*${HARMONIC}` }),
    pinned: [0],
    exact: HARMONIC,
  },
  'own-crouzeix-raviart': { ...POISSON, mesh: square(8) },
  'own-raviart-thomas': MIXED_POISSON,
  'gauss-points': { ...POISSON, mesh: square(8) },
  'rannacher-turek': { ...POISSON, mesh: square(8) },
  'morley-plate': { mesh: square(24), dirichlet: CLAMPED },
  'argyris-plate': { mesh: square(4), dirichlet: CLAMPED },
  newton: { coefficients: values({ f: NONLINEAR_SOURCE }), iteration: newton('u0'), exact: HILL },
  'newton-interpolated': MATERIAL_LAW,
  'newton-quadrature': MATERIAL_LAW,
  tangent: { mesh: square(6), coefficients: values({ u0: HILL }), exact: `1 + (${HILL})**2` },
  gradient: { mesh: square(8), coefficients: values({ u0: HILL }), exact: SLOPES.join(', ') },
  'p-laplacian': { mesh: { shape: 'disc', resolution: 12 }, iteration: newton('u') },
  'navier-stokes': {
    dirichlet: [held(['top'], '(1, 0)', [0]), held(['left', 'right', 'bottom'], '0', [0])],
    pinned: [1],
    iteration: newton('w'),
  },
  hyperelasticity: {
    dirichlet: [held(['left'], '0'), held(['right'], TWIST)],
    iteration: newton('u'),
    view: view({ vectors: 'deformed' }),
  },
};

/** The data with which the Solve panel opens an example of the gallery. */
export function solveDataOf(exampleId: string): ProblemData {
  return { ...DEFAULT_PROBLEM_DATA, ...(Object.hasOwn(SOLVE_DATA, exampleId) && SOLVE_DATA[exampleId]) };
}
