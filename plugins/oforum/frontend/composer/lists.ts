/** What features add to the composer, in their `in-composer.tsx`. */
import type { Editor } from '@tiptap/react';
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
	/** A line above the buttons, where a part can show work that is under way. */
	progressArea: HTMLElement | null;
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

export interface Suggestion {
	/** What takes the place of the typed word and its sign. */
	text: string;
	name: string;
	hint: string;
}

/** Completes words that start with a sign. */
interface Completer extends Entry {
	label: string;
	/** Matches the sign and the word at the end of a text, with the word as its group. */
	pattern: RegExp;
	/** It must be the same function each time. */
	suggest: ( word: string ) => Promise< Suggestion[] >;
	/** How long typing must pause first. */
	waitMs?: number;
}

/** Controls that show below the rich editor while the caret is in a block of some kind. */
interface BlockTools extends Entry {
	/** The name of the editor's node. */
	block: string;
	Tools: ComponentType< { editor: Editor } >;
}

export const completers = filteredList< Completer >( 'oforum.completers' );

export const blockTools = filteredList< BlockTools >( 'oforum.blockTools' );

export const composerParts = filteredList< ComposerPart >(
	'oforum.composerParts'
);

export const composerButtons = filteredList< ComposerButton, [ Composing ] >(
	'oforum.composerButtons',
	{ label: 'string', run: 'function' }
);

export const threadParts = filteredList< ThreadPart >( 'oforum.threadParts' );
