import type { Problem } from '../diagnostic';

export const expressionTooLarge = (limit: number): Problem => ({
  code: 'expression-too-large',
  message: `Written out in components, this form passes the limit of ${limit.toLocaleString('en')} operations.`,
  cure: 'Simplify it, or compute part of it elsewhere and pass that in as a coefficient.',
});
