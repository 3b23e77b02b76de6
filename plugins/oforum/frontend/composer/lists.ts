/** What features add to the composer, in their `in-composer.tsx`. */
import type { ReactNode } from 'react';
import type { Api } from '#oforum';
import { filteredList, type Entry } from '../../../../admin-ui/kit/filters';
import type { Thread } from '../api';
import type { Draft, Task } from './task';

/** The open composer. Only the first three fields are promised to add-ons. */
export interface Composing {
	kind: Task[ 'kind' ];
	/** True for a new thread, and for an edit of one. */
	isThread: boolean;
	/** Adds plain text at the caret. */
	insert: ( text: string ) => void;
	draft: Draft;
	change: ( changes: Partial< Draft > ) => void;
}

interface ComposerButton extends Entry {
	label: string;
	run: () => unknown;
}

/** A feature's share of a thread: its controls, and its way from a saved thread to a draft and back. */
interface ThreadPart extends Entry {
	belowTitle?: ( composing: Composing ) => ReactNode;
	belowText?: ( composing: Composing ) => ReactNode;
	toDraft?: ( thread: Thread ) => Partial< Draft >;
	toInput?: (
		draft: Draft
	) => Partial<
		Api[ 'createThread' ][ 'input' ] & Api[ 'updateThread' ][ 'input' ]
	>;
}

export const composerButtons = filteredList< ComposerButton, [ Composing ] >(
	'oforum.composerButtons',
	{ label: 'string', run: 'function' }
);

export const threadParts = filteredList< ThreadPart >( 'oforum.threadParts' );
