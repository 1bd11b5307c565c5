/** The C++ that counts a cell's entities, finds how they are turned, and changes shared dofs into the cell's own. */
import { referenceCell } from '../../../cells/referenceCell';
import { orientedEntities } from '../../../elements/dofTransformations';
import { ORIENTATIONS, printOrientations } from '../../c-syntax/orientations';
import { block } from '../../text/lines';
import type { Needs } from './needs';

export function entityFunctions(needs: Needs): string[] {
  return [entityCount(needs), ...(needs.reordering ? [orientationsOf(needs)] : []), CELL_DOFS];
}

function entityCount({ domain }: Needs): string {
  const counts = referenceCell(domain.cell).entities.map(({ length }) => length);
  return block`
    /// How many entities of dimension d a cell has.
    inline unsigned int entity_count(unsigned int d)
    {
      static const unsigned int counts[tdim + 1] = {${counts.join(', ')}};
      return counts[d];
    }`;
}

function orientationsOf({ domain }: Needs): string {
  const count = orientedEntities(referenceCell(domain.cell)).length;
  return block`
    /// How each edge of the cell, and then each face, is turned against the view on which all cells agree.
    inline std::vector<int> orientations_of(const ufc::cell& c)
    {
      if (!c.entity_indices || !c.entity_indices[0])
        throw std::runtime_error("This element needs the global numbers of the cell's vertices, in entity_indices[0].");
      const unsigned int* vertices = c.entity_indices[0];
      ${printOrientations(domain, ['vertices'], new Set([ORIENTATIONS]))}
      return std::vector<int>(${ORIENTATIONS}, ${ORIENTATIONS} + ${count});
    }`;
}

const CELL_DOFS = block`
  /// The coefficients of the mapped reference functions, given the dofs that the mesh shares.
  inline std::vector<double> cell_dofs(const simple_element& element, const double* dofs, const ufc::cell& c)
  {
    std::vector<double> own(dofs, dofs + element.space_dimension);
    if (element.to_cell)
      element.to_cell(own.data(), dofs, c);
    return own;
  }`;
