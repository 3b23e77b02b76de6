import { __ } from '@wordpress/i18n';
import { closeSmall, Icon } from '@wordpress/icons';
import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { isSignedOut, messageOf } from '../api';
import { loginUrl } from '../globals';
import { showPost } from '../page/refresh';
import { remember } from '../page/storage';
import './composer.css';
import { AddedButtons, AddedFields, AddedParts } from './additions';
import { send } from './draft';
import { Head } from './head';
import type { Composing } from './lists';
import { toHtml } from './markdown';
import { toMarkdown } from './to-markdown';
import { MarkdownEditor } from './markdown-editor';
import { quotationOf } from './quotation';
import { ResizeHandle } from './resize-handle';
import { RichEditor, type EditorHandle } from './rich-editor';
import type { Draft, Task } from './task';
import { ThreadFields } from './thread-fields';
import { useDraft } from './use-draft';
import { useSize } from './use-size';

const labelsOf = ( { kind }: Task ) =>
	( {
		thread: {
			heading: __( 'New thread', 'oforum' ),
			submit: __( 'Post thread', 'oforum' ),
		},
		reply: {
			heading: __( 'Your reply', 'oforum' ),
			submit: __( 'Post reply', 'oforum' ),
		},
		edit: {
			heading: __( 'Edit post', 'oforum' ),
			submit: __( 'Save changes', 'oforum' ),
		},
	} )[ kind ];

/** The server would say the same, but in the names of its fields. */
function checkThread( { title, roomId }: Draft ): void {
	if ( ! title.trim() ) {
		throw new Error( __( 'Give your thread a title.', 'oforum' ) );
	}
	if ( ! roomId ) {
		throw new Error( __( 'Pick a room for your thread.', 'oforum' ) );
	}
}

const reveal = ( element: HTMLElement | null ) =>
	element?.scrollIntoView( { block: 'nearest' } );

export function Composer( {
	task,
	onClose,
}: {
	task: Task;
	onClose: () => void;
} ) {
	const { draft, saving, change, discard } = useDraft( task );
	const size = useSize();
	const [ error, setError ] = useState< unknown >();
	const [ busy, setBusy ] = useState( false );
	const [ progressArea, setProgressArea ] = useState< HTMLElement | null >(
		null
	);
	// State changes too late to stop the second click of a double click.
	const sending = useRef( false );
	const form = useRef< HTMLFormElement >( null );
	const editor = useRef< EditorHandle >( null );
	const holds = useRef< Record< string, string | undefined > >( {} );

	const isThread =
		task.kind === 'thread' ||
		( task.kind === 'edit' && 'title' in task.post );
	const isMarkdown = draft.mode === 'markdown';
	const Editor = isMarkdown ? MarkdownEditor : RichEditor;
	const labels = labelsOf( task );
	const composing: Composing = {
		kind: task.kind,
		isThread,
		insert: ( text ) => editor.current?.insert( text ),
		insertHtml: ( html ) => editor.current?.insertHtml( html ),
		showError: setError,
		holdPosting: ( id, reason ) => void ( holds.current[ id ] = reason ),
		form,
		progressArea,
		draft,
		change,
	};

	// Also when Quote is pressed while the composer is open.
	useEffect( () => {
		if ( task.kind === 'thread' ) {
			form.current?.querySelector( 'input' )?.focus();
			return;
		}
		editor.current?.focus();
		if ( task.kind === 'reply' && task.quoted ) {
			change( { quoted: task.quoted } );
			if ( task.selected?.trim() ) {
				editor.current?.append(
					quotationOf( task.selected, task.quoted.author )
				);
			}
		}
	}, [ task, change ] );

	async function submit() {
		if ( sending.current ) {
			return;
		}
		sending.current = true;
		setBusy( true );
		setError( undefined );
		try {
			const hold = Object.values( holds.current ).find( Boolean );
			if ( hold ) {
				throw new Error( hold );
			}
			if ( isThread ) {
				checkThread( draft );
			}
			const post = await send(
				task,
				draft,
				isMarkdown ? toHtml( draft.text ) : draft.text
			);
			discard();
			await showPost( post );
			onClose();
		} catch ( thrown ) {
			setError( thrown );
			sending.current = false;
			setBusy( false );
		}
	}

	function switchMode() {
		const mode = isMarkdown ? 'rich' : 'markdown';
		remember( 'mode', mode );
		change( {
			mode,
			text: ( isMarkdown ? toHtml : toMarkdown )( draft.text ),
		} );
	}

	// Before the editor, which takes Ctrl+Enter for a line break.
	function postOnShortcut( event: KeyboardEvent ) {
		if ( event.key === 'Enter' && ( event.ctrlKey || event.metaKey ) ) {
			event.preventDefault();
			event.stopPropagation();
			submit();
		}
	}

	return (
		// eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- Shortcuts for the controls inside.
		<form
			ref={ form }
			className={ size.className }
			style={ size.style }
			aria-label={ labels.heading }
			onSubmit={ ( event ) => {
				event.preventDefault();
				submit();
			} }
			onKeyDownCapture={ postOnShortcut }
			onKeyDown={ ( event ) =>
				event.key === 'Escape' &&
				! event.nativeEvent.isComposing &&
				( size.fillsScreen ? size.setFillsScreen( false ) : onClose() )
			}
		>
			{ ! size.fillsScreen && <ResizeHandle size={ size } /> }
			<Head
				heading={ labels.heading }
				saving={ saving }
				size={ size }
				onDiscard={ () => {
					discard();
					onClose();
				} }
				onClose={ onClose }
			/>
			{ isThread && (
				<ThreadFields
					draft={ draft }
					change={ change }
					picksRoom={
						task.kind === 'thread'
							? ! task.roomId
							: task.post.can.includes( 'moderate' )
					}
					onError={ setError }
				/>
			) }
			<AddedFields place="belowTitle" composing={ composing } />
			<input
				type="hidden"
				id="of-quoted-reply-id"
				value={ draft.quoted?.id ?? 0 }
			/>
			{ draft.quoted && (
				<div className="of-composer__row">
					<span className="of-quoted">
						<b>{ draft.quoted.author }</b>{ ' ' }
						<bdi>{ draft.quoted.excerpt }</bdi>
					</span>
					<button
						type="button"
						className="of-tool"
						aria-label={ __( 'Remove the quote', 'oforum' ) }
						onClick={ () => change( { quoted: undefined } ) }
					>
						<Icon icon={ closeSmall } />
					</button>
				</div>
			) }
			<Editor
				ref={ editor }
				text={ draft.text }
				onChange={ ( text ) => change( { text } ) }
			/>
			<AddedFields place="belowText" composing={ composing } />
			{ !! error && (
				<p className="of-error" role="alert" ref={ reveal }>
					{ messageOf( error ) }{ ' ' }
					{ isSignedOut( error ) && (
						<a href={ loginUrl() }>
							{ __( 'Sign in; your draft is kept.', 'oforum' ) }
						</a>
					) }
				</p>
			) }
			<div className="of-composer__foot">
				<div
					className="of-composer__progress"
					ref={ setProgressArea }
				/>
				<button
					type="submit"
					className="of-button of-button--primary"
					aria-busy={ busy }
					aria-disabled={ busy }
				>
					{ labels.submit }
				</button>
				<div className="of-composer__tools">
					<AddedParts composing={ composing } />
					<AddedButtons composing={ composing } />
					{ ( window.oforumBoot.markdown || isMarkdown ) && (
						<button
							type="button"
							className="of-tool"
							aria-pressed={ isMarkdown }
							onClick={ switchMode }
						>
							{ __( 'Markdown', 'oforum' ) }
						</button>
					) }
				</div>
			</div>
		</form>
	);
}
