import type { ReactNode } from 'react';
import { useCompilation } from '../compilation/compilationStore';
import { currentSession, editSession, useSession } from '../session/sessionStore';
import { Select } from '../ui';
import { languageChoices, languageTitle } from './languages';

/** The option `-l`, unless the source's own `compile(...)` call decides. */
function useLanguage(): { language: string; isFixed: boolean } {
  const chosen = useSession(({ session }) => session.options.language);
  const fixed = useCompilation(({ good }) => good?.fixedLanguage);
  return { language: fixed ?? chosen, isFixed: fixed !== undefined };
}

export function useLanguageTitle(): string {
  return languageTitle(useLanguage().language);
}

export function LanguageSwitch(): ReactNode {
  const names = useCompilation(({ latest }) => latest?.languages);
  const { language, isFixed } = useLanguage();
  return (
    <span className="language-switch" title={isFixed ? 'The source chooses it, in compile(...)' : undefined}>
      <Select
        label="Language of the code"
        hideLabel
        disabled={isFixed}
        value={language}
        options={languageChoices([...new Set([...(names ?? []), language])])}
        onChange={(next) => editSession({ options: { ...currentSession().options, language: next } })}
      />
    </span>
  );
}
