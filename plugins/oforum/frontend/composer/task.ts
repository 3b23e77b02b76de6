import type { Reply, Thread } from '../api';

export interface Quoted {
	/** 0 for the opening post. */
	id: number;
	author: string;
	excerpt: string;
}

/** What the composer was opened for. */
export type Task =
	| { kind: 'thread'; roomId: number }
	| {
			kind: 'reply';
			threadId: number;
			quoted?: Quoted;
			/** HTML, as the page has it. */
			selected?: string;
	  }
	| { kind: 'edit'; post: Thread | Reply };

/** A feature adds fields of its own: see `threadParts`. */
export interface Draft {
	title: string;
	type: Thread[ 'type' ];
	roomId: number;
	quoted?: Quoted;
	mode: 'rich' | 'markdown';
	/** HTML or Markdown, as the mode says. */
	text: string;
	/** Kept with the draft, so that posting again after a lost answer or a reload makes no second post. */
	requestId: string;
}

export function draftName( task: Task ): string {
	if ( task.kind === 'edit' ) {
		return `draft:edit:${ task.post.id }`;
	}

	return task.kind === 'thread'
		? `draft:thread:${ task.roomId }`
		: `draft:reply:${ task.threadId }`;
}
