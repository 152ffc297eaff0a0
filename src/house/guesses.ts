// What names are taken to mean where a group has too few screens to compare. With enough screens, none of these is used.
// To teach the learner a spelling, extend a pattern here. Each guess has a test of the same name.

interface Guess {
  /** One line of the code that the guess is for. */
  example: string;
  pattern: RegExp;
}

export const GUESSES = {
  attachMethod: {
    example: 'presenter.detachView()',
    pattern:
      /^(on|do)?(attach|detach|bind|unbind|take|drop|destroy|release|dispose|subscribe|unsubscribe)(ed)?(View|Ui)?$|^(set|clear|remove)View$|^onView(Attached|Detached|Destroyed)$/i,
  },
  detachMethod: { example: 'void dropView()', pattern: /^(on)?(detach|unbind|drop|destroy)(View)?$|^onViewDetached$/i },
  releaseMethod: { example: 'scope.close()', pattern: /^(unregister|close|release|cancel|dispose)$/ },
  messageMethod: { example: 'showError(text)', pattern: /message|msg|toast|error/i },
  retainMethod: { example: 'setRetainInstance(true)', pattern: /^setRetainInstance$/ },
} satisfies Record<string, Guess>;

export function isGuessed(guess: keyof typeof GUESSES, text: string | undefined): boolean {
  return text !== undefined && GUESSES[guess].pattern.test(text);
}
