/** The hexadecimal value, in the current theme, of a colour in tokens.css. For what CSS cannot paint. */
export function tokenColour(name: `--${string}`): string {
  const value = getComputedStyle(document.documentElement).getPropertyValue(name).trim();
  // The build shortens #ffffff to #fff.
  return value.length > 5 ? value : value.replace(/\w/g, '$&$&');
}
