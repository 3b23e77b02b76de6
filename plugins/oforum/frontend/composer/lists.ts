/** What features add to the composer, in their `in-composer.tsx`. */
import type { ComponentType, ReactNode, RefObject } from 'react';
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
	/** Adds HTML that a post may hold at the caret, in either mode. */
	insertHtml: ( html: string ) => void;
	/** `undefined` takes the message away. */
	showError: ( error: unknown ) => void;
	/** While a part has a reason set, the post is not sent and the writer is told that reason. */
	holdPosting: ( partId: string, reason: string | undefined ) => void;
	form: RefObject< HTMLFormElement | null >;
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

/** A feature's own controls in the composer's foot. They stay mounted when the mode changes. */
interface ComposerPart extends Entry {
	Part: ComponentType< { composing: Composing } >;
}

export const composerParts = filteredList< ComposerPart >(
	'oforum.composerParts'
);

export const composerButtons = filteredList< ComposerButton, [ Composing ] >(
	'oforum.composerButtons',
	{ label: 'string', run: 'function' }
);

export const threadParts = filteredList< ThreadPart >( 'oforum.threadParts' );
