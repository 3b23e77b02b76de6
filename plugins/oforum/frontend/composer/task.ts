import { call, type Reply, type Thread } from '../api';

export interface Quoted {
	/** 0 for the opening post. */
	id: number;
	author: string;
	excerpt: string;
}

/** What the composer was opened for. */
export type Task =
	| { kind: 'thread'; roomId: number }
	| { kind: 'reply'; threadId: number; quoted?: Quoted; selected?: string }
	| { kind: 'edit'; post: Thread | Reply };

export interface PollDraft {
	question: string;
	/** One on each line. */
	options: string;
	multiple: boolean;
	closesAt?: string;
}

export interface Draft {
	/** As typed. */
	tags?: string;
	poll?: PollDraft;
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

export function firstDraft( task: Task, mode: Draft[ 'mode' ] ): Draft {
	const blank: Draft = {
		title: '',
		type: 'discussion',
		roomId: task.kind === 'thread' ? task.roomId : 0,
		mode,
		text: '',
		requestId: crypto.getRandomValues( new Uint32Array( 3 ) ).join( '-' ),
	};
	if ( task.kind !== 'edit' ) {
		return blank;
	}
	const { post } = task;
	const source = window.oforumBoot.markdown ? post.markdown : null;

	return {
		...blank,
		...( 'title' in post && {
			title: post.title,
			type: post.type,
			roomId: post.room_id,
			tags: post.tags.map( ( { name } ) => name ).join( ', ' ),
			poll: post.poll
				? {
						question: post.poll.question,
						options: post.poll.options
							.map( ( { text } ) => text )
							.join( '\n' ),
						multiple: post.poll.multiple,
						closesAt: post.poll.closes_at ?? undefined,
					}
				: undefined,
		} ),
		mode: source === null ? 'rich' : 'markdown',
		text: source ?? post.content,
	};
}

export function send(
	task: Task,
	draft: Draft,
	content: string
): Promise< Thread | Reply > {
	const { title, type, roomId: room_id, requestId: request_id } = draft;
	const words = {
		content,
		markdown: draft.mode === 'markdown' ? draft.text : undefined,
	};

	const { tags, poll } = draft;
	const extras = {
		tags: [ tags ?? '' ],
		poll: poll
			? {
					question: poll.question,
					options: poll.options
						.split( '\n' )
						.filter( ( line ) => line.trim() ),
					multiple: poll.multiple,
					closes_at: poll.closesAt,
				}
			: null,
	};

	if ( task.kind === 'thread' ) {
		return call( 'createThread', {
			...words,
			...extras,
			title,
			type,
			room_id,
			request_id,
		} );
	}
	if ( task.kind === 'reply' ) {
		return call( 'createReply', {
			...words,
			thread_id: task.threadId,
			parent_id: draft.quoted?.id,
			request_id,
		} );
	}
	const { id } = task.post;

	// An unchanged room is left out, in case the thread was moved meanwhile.
	return 'title' in task.post
		? call( 'updateThread', {
				...words,
				...extras,
				id,
				title,
				type,
				room_id: room_id === task.post.room_id ? undefined : room_id,
			} )
		: call( 'updateReply', { ...words, id } );
}
