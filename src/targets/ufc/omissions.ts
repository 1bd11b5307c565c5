import type { ClassDeclaration, Method } from '../cpp/declarations';
import { code } from '../text/lines';

/** No generated function calls a function of UFC, so switching one off leaves the others working. */
export function withOmissions(declaration: ClassDeclaration, omit: readonly string[]): ClassDeclaration {
  const throwing = ({ comment, tables, kernel, ...method }: Method): Method => ({
    ...method,
    body: code(
      `throw std::runtime_error("${method.name} was not generated, because of -fno-${method.name}.");`,
    ),
  });
  return {
    ...declaration,
    methods: declaration.methods.map((it) => (it.overrides && omit.includes(it.name) ? throwing(it) : it)),
  };
}
