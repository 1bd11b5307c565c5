import type { ComponentProps, ReactNode } from 'react';

export interface ButtonProps extends ComponentProps<'button'> {
  /** `primary` is for the one main action of a panel; `quiet` has no border. */
  readonly variant?: 'plain' | 'primary' | 'quiet';
}

export function Button({ variant = 'plain', className = '', ...rest }: ButtonProps): ReactNode {
  return <button type="button" className={`button ${variant} ${className}`} {...rest} />;
}
