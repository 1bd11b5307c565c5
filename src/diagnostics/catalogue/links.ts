import type { Problem } from '../diagnostic';

export const linkCutOff = (): Problem => ({
  code: 'link-cut-off',
  message: 'This link is cut off: its end is missing.',
  cure: 'Copy the whole link again, or ask for it to be sent as an attachment.',
});

export const linkCorrupt = (): Problem => ({
  code: 'link-corrupt',
  message: 'This link is corrupt: some of its characters have changed on the way.',
  cure: 'Copy it again from where it was first posted.',
});

export const linkTooLarge = (): Problem => ({
  code: 'link-too-large',
  message: 'This link is too large to open.',
  cure: 'Ask for the form file instead.',
});

export const linkNewer = (): Problem => ({
  code: 'link-newer',
  message: 'This link was made by a newer version of the playground.',
  cure: 'Close every tab of the playground and open the link again while online, which updates it.',
});

export const linkUnknown = (): Problem => ({
  code: 'link-unknown',
  message: 'What follows the `#` in this address is not a link of the playground.',
  cure: 'Check that it was copied whole.',
});

export const exampleUnknown = (id: string, closest: string | undefined): Problem => ({
  code: 'example-unknown',
  message: `This link names the example \`${id.slice(0, 60) || '?'}\`, which is not in the gallery.`,
  cure: closest ? `Did you mean \`${closest}\`?` : 'Choose one under Examples.',
});

export const tooLargeToShare = (): Problem => ({
  code: 'too-large-to-share',
  message: 'This is too large for a link.',
  cure: 'Send the form file instead, and the mesh file if there is one.',
});

export const meshNotInLink = (name: string): Problem => ({
  code: 'link-without-mesh',
  message: `The mesh \`${name}\` is too large for a link, so it stays in this browser.`,
  cure: 'Send the mesh file too: the link asks for it.',
});

export const meshNotHere = (name: string): Problem => ({
  code: 'kept-mesh-missing',
  message: `The mesh \`${name}\` is not in this browser: it is too large to travel in a link or a draft.`,
  cure: 'Open that file, and the rest of the problem is as it was.',
});

export const meshNotKept = (name: string): Problem => ({
  code: 'kept-mesh-unsaved',
  message: `The mesh \`${name}\` could not be saved, because the storage of this browser is blocked or full.`,
  cure: 'After a reload, open the file again.',
});
