import { Extension } from '@tiptap/core';
import { closeHistory } from '@tiptap/pm/history';
import { DOMParser, Slice, type Node } from '@tiptap/pm/model';
import { Plugin, Selection } from '@tiptap/pm/state';
import { isInTable } from '@tiptap/pm/tables';
import type { EditorView } from '@tiptap/pm/view';
import { convertText, type Conversion } from './convert';
import { cleanHtml, isFormatted } from './html';
import { noticeOf, type PasteNotice } from './notice';
import { parsePlainText } from './plain-text';

function sliceOf( view: EditorView, html: string ): Slice {
	const template = document.createElement( 'template' );
	template.innerHTML = html;
	const { content } = DOMParser.fromSchema( view.state.schema ).parse(
		template.content
	);
	const isOneParagraph =
		content.childCount === 1 &&
		content.firstChild!.type.name === 'paragraph';

	// Only a paragraph joins the line that it is pasted into. A heading or a list stays what it is.
	return isOneParagraph
		? Slice.maxOpen( content )
		: new Slice( content, 0, 0 );
}

/** Pasted into a sentence, a list's first and last item would join it. The editor's own copies say where they were cut. */
function keepingBlocks( slice: Slice, view: EditorView ): Slice {
	const { firstChild, lastChild, childCount } = slice.content;
	const isOneLine =
		childCount < 2 &&
		( firstChild?.isTextblock || ( firstChild?.childCount ?? 0 ) < 2 );
	const opening = ( block: Node | null, depth: number ) =>
		block?.type.name === 'paragraph' ? depth : 0;

	// Inside a list or a table, items and cells join those that are there.
	return isOneLine || view.state.selection.$from.depth > 1
		? slice
		: new Slice(
				slice.content,
				opening( firstChild, slice.openStart ),
				opening( lastChild, slice.openEnd )
			);
}

/** In two steps of the history, so that one undo gives the plain text. */
function pasteConverted( view: EditorView, text: string, html: string ): void {
	const converted = view.state.tr.replaceSelection( sliceOf( view, html ) );
	const plain = parsePlainText( text, view.state.selection.$from );
	view.dispatch( closeHistory( view.state.tr ).replaceSelection( plain ) );

	const swap = closeHistory( view.state.tr ).replaceWith(
		0,
		view.state.doc.content.size,
		converted.doc.content
	);
	swap.setSelection(
		Selection.fromJSON( swap.doc, converted.selection.toJSON() )
	);
	view.dispatch( swap.scrollIntoView() );
	view.dispatch( closeHistory( view.state.tr ) );
}

function conversionOf( clipboard: DataTransfer ): Conversion | null {
	const text = clipboard.getData( 'text/plain' );
	// Visual Studio Code names the language, and the editor makes a code block of any other.
	const fromCodeEditor = clipboard.getData( 'vscode-editor-data' );
	if ( fromCodeEditor && ! /"mode":"plaintext"/.test( fromCodeEditor ) ) {
		return /"mode":"markdown"/.test( fromCodeEditor )
			? convertText( text, true )
			: null;
	}

	return isFormatted( clipboard.getData( 'text/html' ) )
		? null
		: convertText( text );
}

/** `tell` is called after each paste or drop, with null if there is nothing to say. */
export const pasting = ( tell: ( notice: PasteNotice | null ) => void ) =>
	Extension.create( {
		name: 'pasting',
		// Ahead of the code block's own handler.
		priority: 200,
		addProseMirrorPlugins() {
			let wantsPlainText = false;
			let isForeignHtml = false;

			return [
				new Plugin( {
					props: {
						clipboardTextParser( text, caret, withShift ) {
							wantsPlainText = withShift;
							isForeignHtml = false;
							tell( null );

							return parsePlainText( text, caret );
						},
						transformPastedHTML( pasted ) {
							const { html, ...unkept } = cleanHtml( pasted );
							wantsPlainText = false;
							isForeignHtml =
								! pasted.includes( 'data-pm-slice=' );
							tell( noticeOf( unkept ) );

							return html;
						},
						transformPasted: ( slice, view ) =>
							isForeignHtml
								? keepingBlocks( slice, view )
								: slice,
						handlePaste( view, { clipboardData } ) {
							const { $from } = view.state.selection;
							const isInCode =
								$from.parent.type.spec.code ||
								$from
									.marks()
									.some( ( { type } ) => type.spec.code );
							const conversion =
								clipboardData &&
								! wantsPlainText &&
								! isInCode &&
								conversionOf( clipboardData );
							if ( ! conversion ) {
								return false;
							}
							// The cells fill those from the caret on.
							if (
								conversion.kind === 'table' &&
								isInTable( view.state )
							) {
								return view.pasteHTML( conversion.html );
							}
							pasteConverted(
								view,
								clipboardData.getData( 'text/plain' ),
								cleanHtml( conversion.html ).html
							);
							tell(
								noticeOf(
									{ linked: conversion.linked, lost: 0 },
									conversion.kind
								)
							);

							return true;
						},
					},
				} ),
			];
		},
	} );
