import { Placeholder } from '@tiptap/extensions';
import { EditorContent, useEditor, type Editor } from '@tiptap/react';
import { __ } from '@wordpress/i18n';
import { useEffect, useImperativeHandle, useState, type Ref } from 'react';
import { ToolsOfBlock } from './block-tools';
import { LOOK_BACK, useCompletions } from './completions';
import './editor.css';
import { postFormat, tidy } from './extensions';
import { readable } from './format/readable';
import { ImageDescription } from './image-node';
import { PasteNote } from './paste/paste-note';
import type { PasteNotice } from './paste/notice';
import { pasting } from './paste/pasting';
import { markShortcuts, textRules } from './shortcuts';
import { hasExactSpaces } from './spaces';
import { Toolbar } from './toolbar';

export interface EditorHandle {
	focus: () => void;
	/** Adds HTML at the end, and puts the caret below it. */
	append: ( html: string ) => void;
	/** Adds plain text at the caret. */
	insert: ( text: string ) => void;
	/** Adds HTML at the caret. */
	insertHtml: ( html: string ) => void;
}

export interface EditorProps {
	ref: Ref< EditorHandle >;
	text: string;
	onChange: ( text: string ) => void;
}

/** Empty where nothing is completed. */
function textBeforeCaret( editor: Editor ): string {
	const { $from, empty } = editor.state.selection;
	const isPlain =
		empty &&
		! [ 'code', 'codeBlock', 'link' ].some( ( name ) =>
			editor.isActive( name )
		);

	return isPlain
		? $from.parent.textBetween(
				Math.max( 0, $from.parentOffset - LOOK_BACK ),
				$from.parentOffset,
				undefined,
				' '
			)
		: '';
}

/** A file's name would run on from the word before it. */
function setOff( editor: Editor, html: string ): string {
	const before = editor.state.selection.$to.nodeBefore?.text ?? '';

	return html.startsWith( '<a ' ) && /\S$/.test( before )
		? ` ${ html }`
		: html;
}

const ATTRIBUTES = {
	class: 'of-prose of-composer__text',
	role: 'textbox',
	'aria-multiline': 'true',
	dir: 'auto',
};

export function RichEditor( { ref, text, onChange }: EditorProps ) {
	const [ typed, setTyped ] = useState( '' );
	const [ notice, setNotice ] = useState< PasteNotice | null >( null );
	const [ options ] = useState( () => ( {
		extensions: [
			...postFormat,
			markShortcuts,
			pasting( setNotice ),
			Placeholder.configure( {
				placeholder: __(
					'Write here. Type @ to mention someone.',
					'oforum'
				),
			} ),
		],
		...textRules,
		content: readable( text ),
		parseOptions: { preserveWhitespace: hasExactSpaces( text ) },
	} ) );
	const editor: Editor = useEditor( {
		...options,
		onUpdate( event ) {
			const html = tidy( event.editor.getHTML() );
			onChange( html === opened.html ? opened.text : html );
			// From here on, one undo would no longer give the plain text.
			setNotice( ( shown ) => ( shown?.isConverted ? null : shown ) );
		},
		onTransaction: ( event ) => setTyped( textBeforeCaret( event.editor ) ),
	} );
	// The editor spells a post from an app in its own way, which is no edit.
	const [ opened ] = useState( () => ( {
		text,
		html: tidy( editor.getHTML() ),
	} ) );
	const completions = useCompletions( typed, ( length, name ) => {
		const { from } = editor.state.selection;
		editor.view.dispatch(
			editor.state.tr.insertText( name, from - length, from )
		);
	} );

	const aria = JSON.stringify( completions.aria );
	useEffect( () => {
		editor.setOptions( {
			editorProps: {
				attributes: {
					...ATTRIBUTES,
					'aria-label': __( 'Your post', 'oforum' ),
					...JSON.parse( aria ),
				},
			},
		} );
	}, [ editor, aria ] );

	useImperativeHandle(
		ref,
		() => ( {
			focus: () => void editor.commands.focus( 'end' ),
			insert( words ) {
				editor.view.dispatch( editor.state.tr.insertText( words ) );
				editor.commands.focus();
			},
			insertHtml: ( html ) =>
				void editor
					.chain()
					.focus()
					.insertContentAt(
						editor.state.selection.to,
						setOff( editor, html ),
						{ parseOptions: { preserveWhitespace: 'full' } }
					)
					.run(),
			append: ( html ) =>
				void editor
					.chain()
					.focus( 'end' )
					.insertContent( readable( `${ html }<p></p>` ), {
						parseOptions: { preserveWhitespace: true },
					} )
					.run(),
		} ),
		[ editor ]
	);

	return (
		<>
			{ window.oforumBoot.richText && <Toolbar editor={ editor } /> }
			<EditorContent
				className="of-composer__editor"
				editor={ editor }
				onKeyDownCapture={ ( event ) =>
					completions.onKey( event.nativeEvent )
				}
			/>
			<ToolsOfBlock editor={ editor } />
			<ImageDescription editor={ editor } />
			<PasteNote
				notice={ notice }
				onUndo={ () => editor.chain().focus().undo().run() }
			/>
			{ completions.list }
		</>
	);
}
