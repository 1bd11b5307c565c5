import { type KeyboardEvent, type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';
import { Button, type ButtonProps } from './Button';
import { Icon } from './Icon';

interface MenuProps extends Pick<ButtonProps, 'variant' | 'disabled'> {
  readonly label: string;
  /** Menu items, or any controls. They exist only while the menu is open. */
  readonly children: ReactNode;
}

/** The gap, in pixels, between a menu and the edge of the window. */
const MARGIN = 8;

/** A button that drops a sheet, which Escape or a click outside closes. */
export function Menu({ label, children, variant = 'quiet', disabled }: MenuProps): ReactNode {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const sheet = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);
  useLayoutEffect(() => {
    const [anchor, element] = [button.current, sheet.current];
    if (!open || !anchor || !element) return undefined;
    const follow = (): void => place(element, anchor.getBoundingClientRect());
    follow();
    // What it holds may load late, and the window may change.
    const observer = new ResizeObserver(() => requestAnimationFrame(follow));
    [element, document.body].forEach((each) => observer.observe(each));
    return () => observer.disconnect();
  }, [open]);
  return (
    <span onKeyDown={moveAmongItems}>
      <Button ref={button} variant={variant} disabled={disabled} popoverTarget={id} aria-expanded={open}>
        {label}
        <Icon name="down" />
      </Button>
      <div
        ref={sheet}
        id={id}
        className="menu"
        popover="auto"
        role="group"
        aria-label={label}
        style={{ visibility: open ? 'visible' : 'hidden' }}
        onToggle={(event) => event.target === sheet.current && setOpen(event.newState === 'open')}
      >
        {open && children}
      </div>
    </span>
  );
}

/** An action that closes its menu. */
export function MenuItem({ onClick, ...rest }: Omit<ButtonProps, 'variant'>): ReactNode {
  return (
    <button
      type="button"
      className="menu-item"
      onClick={(event) => {
        closeMenuAround(event.currentTarget);
        onClick?.(event);
      }}
      {...rest}
    />
  );
}

export function closeMenuAround(element: Element): void {
  element.closest<HTMLElement>('[popover]')?.hidePopover();
}

/** Below the button, unless the sheet does not fit there and there is more room above. */
function place(sheet: HTMLElement, button: DOMRect): void {
  const below = innerHeight - button.bottom - MARGIN;
  const above = button.top - MARGIN;
  const drops = sheet.scrollHeight < below || below > above;
  Object.assign(sheet.style, { left: '0', maxHeight: `${drops ? below : above}px` });
  sheet.style.top = drops ? `${button.bottom + 2}px` : 'auto';
  sheet.style.bottom = drops ? 'auto' : `${innerHeight - button.top + 2}px`;
  sheet.style.left = `${Math.max(MARGIN, Math.min(button.left, innerWidth - sheet.offsetWidth - MARGIN))}px`;
}

function moveAmongItems(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || !(event.target instanceof HTMLElement && event.target.matches('button, a'))) return;
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>('.menu-item:not(:disabled)')];
  if (items.length === 0) return;
  event.preventDefault();
  const current = items.indexOf(event.target);
  items.at(current < 0 ? Math.min(step, 0) : (current + step) % items.length)?.focus();
}
