import { create } from 'zustand';

/** A message about the page as a whole, shown under its header. */
export interface Notice {
  readonly kind: 'info' | 'warning' | 'error';
  readonly text: string;
}

export const useNotice = create<{ readonly notice?: Notice }>(() => ({}));

export function setNotice(notice: Notice | undefined): void {
  useNotice.setState({ notice });
}
