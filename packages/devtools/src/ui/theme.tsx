/** @jsxImportSource preact */
import type { JSX } from 'preact';
import { IconButton } from './icon-button';

/** `'auto'` follows the system. */
export type Theme = 'auto' | 'light' | 'dark';

/** Switches to the theme that is not in use. */
export function ThemeButton({
  theme,
  onTheme,
}: {
  readonly theme: Theme;
  readonly onTheme: (theme: Theme) => void;
}): JSX.Element {
  const isDark = (): boolean =>
    theme === 'auto' ? matchMedia('(prefers-color-scheme: dark)').matches : theme === 'dark';
  return (
    <IconButton
      icon="theme"
      label="Switch between light and dark"
      onClick={() => onTheme(isDark() ? 'light' : 'dark')}
    />
  );
}
