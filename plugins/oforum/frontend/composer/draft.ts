import { call, type Reply, type Thread } from '../api';
import { threadParts } from './lists';
import type { Draft, Task } from './task';

const merged = < Part extends object >( parts: ( Part | undefined )[] ): Part =>
	Object.assign( {}, ...parts );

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
			...merged(
				threadParts.all().map( ( part ) => part.toDraft?.( post ) )
			),
		} ),
		mode: source === null ? 'rich' : 'markdown',
		// Other plugins may have filtered `content` for display.
		text: source ?? post.editable_content ?? post.content,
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

	const extras = merged(
		threadParts.all().map( ( part ) => part.toInput?.( draft ) )
	);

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
