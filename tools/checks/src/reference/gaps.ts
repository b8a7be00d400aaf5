import type { Entry } from './exports.ts';
import type { Member } from './members.ts';

/** Fields that are always there, and whose names say all. */
const OBVIOUS = /^(x|y|normalY|width|height|kind|name|id|entity|ok|message)$/;
const SAYS_DEFAULT = /\b(default|absent|without|deprecated)\b/i;

const isMethod = ({ name, signatures }: Member): boolean => /^\??[(<]/.test(signatures[0].slice(name.length));

function memberGaps(member: Member, owner: string, needsComment: boolean): string[] {
  const { name, signatures, comment, initial, isOptional, place, members } = member;
  const path = `${owner}.${name}`;
  const inner = members.flatMap((it) => memberGaps(it, path, it.isOptional));
  // A field that a mapped type makes has nowhere to put a comment.
  if (!place) return inner;
  if (!comment) return needsComment ? [`${place}: ${path} needs a doc comment.`, ...inner] : inner;
  const isNumber = isOptional && /: number$/.test(signatures[0]);
  if (isNumber && !initial && !SAYS_DEFAULT.test(comment))
    return [`${place}: ${path} must say what it is "by default", or what happens "without" it.`, ...inner];
  return inner;
}

/** What the reference can't say of an entry, because the source doesn't. */
export function gapsIn({ name, kind, comment, members, place }: Entry): string[] {
  const needsComment = (member: Member): boolean =>
    member.isOptional ||
    isMethod(member) ||
    (kind !== 'constant' && kind !== 'function' && !OBVIOUS.test(member.name));
  return [
    ...(comment ? [] : [`${place}: ${name} needs a doc comment.`]),
    ...members.flatMap((member) => memberGaps(member, name, needsComment(member))),
  ];
}
