import { __ } from '@wordpress/i18n';
import {
	useImperativeHandle,
	useRef,
	useState,
	type ClipboardEvent,
} from 'react';
import { LOOK_BACK, useCompletions } from './completions';
import { toHtml } from './markdown';
import { toMarkdown } from './to-markdown';
import { pastedAsMarkdown } from './paste/as-markdown';
import type { PasteNotice } from './paste/notice';
import { PasteNote } from './paste/paste-note';
import type { EditorProps } from './rich-editor';

export function MarkdownEditor( { ref, text, onChange }: EditorProps ) {
	const area = useRef< HTMLTextAreaElement >( null );
	const [ caret, setCaret ] = useState( 0 );
	const [ previewing, setPreviewing ] = useState( false );
	const [ notice, setNotice ] = useState< PasteNotice | null >( null );

	const write = ( words: string, from: number, to: number ) => {
		const field = area.current!;
		field.setRangeText( words, from, to, 'end' );
		field.focus();
		onChange( field.value );
		setCaret( field.selectionStart );
	};
	const completions = useCompletions(
		text.slice( Math.max( 0, caret - LOOK_BACK ), caret ),
		( length, name ) => write( name, caret - length, caret )
	);

	function onPaste( event: ClipboardEvent ) {
		const pasted = pastedAsMarkdown(
			event.clipboardData,
			text.slice( 0, area.current!.selectionStart )
		);
		setNotice( pasted?.notice ?? null );
		// Unlike write(), this command can be undone.
		if (
			pasted?.markdown &&
			document.execCommand( 'insertText', false, pasted.markdown )
		) {
			event.preventDefault();
		}
	}

	useImperativeHandle( ref, () => ( {
		focus: () => write( '', text.length, text.length ),
		insert: ( words ) =>
			write(
				words,
				area.current!.selectionStart,
				area.current!.selectionEnd
			),
		insertHtml( html ) {
			const at = area.current!.selectionEnd;
			write( `${ toMarkdown( html ) }\n`, at, at );
		},
		append: ( html ) =>
			write(
				`${ text && '\n\n' }${ toMarkdown( html ) }\n\n`,
				text.length,
				text.length
			),
	} ) );

	return (
		<>
			<div className="of-composer__tools">
				<button
					type="button"
					className="of-tool"
					aria-pressed={ previewing }
					onClick={ () => setPreviewing( ! previewing ) }
				>
					{ __( 'Preview', 'oforum' ) }
				</button>
			</div>
			<div className="of-composer__editor">
				<textarea
					ref={ area }
					className="of-composer__text"
					dir="auto"
					aria-label={ __( 'Your post', 'oforum' ) }
					placeholder={ __(
						'Write in Markdown. Type @ to mention someone.',
						'oforum'
					) }
					value={ text }
					{ ...completions.aria }
					onChange={ ( { target } ) => {
						onChange( target.value );
						setCaret( target.selectionStart );
					} }
					onPaste={ onPaste }
					onSelect={ ( event ) =>
						setCaret( event.currentTarget.selectionStart )
					}
					onKeyDownCapture={ ( event ) =>
						completions.onKey( event.nativeEvent )
					}
				/>
				{ previewing && (
					<div
						className="of-prose of-composer__text of-composer__preview"
						role="region"
						aria-label={ __( 'Preview', 'oforum' ) }
						tabIndex={ 0 }
						dir="auto"
						dangerouslySetInnerHTML={ { __html: toHtml( text ) } }
					/>
				) }
			</div>
			<PasteNote notice={ notice } />
			{ completions.list }
		</>
	);
}
