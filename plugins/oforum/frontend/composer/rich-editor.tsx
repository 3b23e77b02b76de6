import { Placeholder } from '@tiptap/extensions';
import { EditorContent, useEditor, type Editor } from '@tiptap/react';
import { __ } from '@wordpress/i18n';
import { useEffect, useImperativeHandle, useState, type Ref } from 'react';
import { postFormat, tidy } from './extensions';
import { ImageDescription, imageNode } from './image-node';
import { mentionAtEnd, useMentions } from './mentions';
import { pasting, withEmojiAsText } from './pasting';
import { markShortcuts, textRules } from './shortcuts';
import { hasExactSpaces } from './spaces';
import { Toolbar } from './toolbar';

export interface EditorHandle {
	focus: () => void;
	/** Adds text as a quotation at the end. */
	quote: ( text: string ) => void;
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

function typedMention( editor: Editor ): string | undefined {
	const { $from, empty } = editor.state.selection;
	const isPlain =
		empty &&
		! [ 'code', 'codeBlock', 'link' ].some( ( name ) =>
			editor.isActive( name )
		);

	return isPlain
		? mentionAtEnd(
				$from.parent.textBetween(
					0,
					$from.parentOffset,
					undefined,
					' '
				)
			)
		: undefined;
}

const ATTRIBUTES = {
	class: 'of-prose of-composer__text',
	role: 'textbox',
	'aria-multiline': 'true',
	dir: 'auto',
};

export function RichEditor( { ref, text, onChange }: EditorProps ) {
	const [ typed, setTyped ] = useState< string >();
	const [ options ] = useState( () => ( {
		extensions: [
			postFormat,
			imageNode,
			markShortcuts,
			pasting,
			Placeholder.configure( {
				placeholder: __(
					'Write here. Type @ to mention someone.',
					'oforum'
				),
			} ),
		],
		...textRules,
		content: withEmojiAsText( text ),
		parseOptions: { preserveWhitespace: hasExactSpaces( text ) },
	} ) );
	const editor = useEditor( {
		...options,
		onUpdate: ( event ) => onChange( tidy( event.editor.getHTML() ) ),
		onTransaction: ( event ) => setTyped( typedMention( event.editor ) ),
	} );
	const mentions = useMentions( typed, ( length, name ) => {
		const { from } = editor.state.selection;
		editor.view.dispatch(
			editor.state.tr.insertText( name, from - length, from )
		);
	} );

	const aria = JSON.stringify( mentions.aria );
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
					.insertContentAt( editor.state.selection.to, html )
					.run(),
			quote( words ) {
				const paragraphs = words
					.split( '\n' )
					.filter( ( line ) => line.trim() )
					.map( ( line ) => ( {
						type: 'paragraph',
						content: [ { type: 'text', text: line } ],
					} ) );
				editor
					.chain()
					.focus( 'end' )
					.insertContent( [
						{ type: 'blockquote', content: paragraphs },
						{ type: 'paragraph' },
					] )
					.run();
			},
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
					mentions.onKey( event.nativeEvent )
				}
			/>
			<ImageDescription editor={ editor } />
			{ mentions.list }
		</>
	);
}
