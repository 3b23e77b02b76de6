import type { ChainedCommands, Command } from '@tiptap/react';
import { __ } from '@wordpress/i18n';
import {
	blockTable,
	code,
	formatBold,
	formatItalic,
	formatListBullets,
	formatListNumbered,
	formatStrikethrough,
	headingLevel3,
	quote,
	subscript,
	superscript,
	unseen,
} from '@wordpress/icons';
import type { ReactElement } from 'react';
import { toggleSpoiler } from './format/spoiler';
import { braces, ticks } from './icons';

type Format = [
	name: string,
	label: string,
	icon: ReactElement,
	toggle: ( chain: ChainedCommands ) => ChainedCommands,
];

/** Not inside another, and never in place of selected words. */
const addTable: Command = ( { editor, tr, chain } ) =>
	! editor.isActive( 'table' ) &&
	chain().setTextSelection( tr.selection.to ).insertTable().run();

/** The toolbar's buttons. A phone shows the first ones without scrolling. */
export const formats = (): Format[] => [
	[
		'bold',
		__( 'Bold', 'oforum' ),
		formatBold,
		( chain ) => chain.toggleBold(),
	],
	[
		'italic',
		__( 'Italic', 'oforum' ),
		formatItalic,
		( chain ) => chain.toggleItalic(),
	],
	[
		'blockquote',
		__( 'Quotation', 'oforum' ),
		quote,
		( chain ) => chain.toggleBlockquote(),
	],
	[
		'code',
		__( 'Inline code', 'oforum' ),
		code,
		( chain ) => chain.toggleCode(),
	],
	[
		'codeBlock',
		__( 'Code block', 'oforum' ),
		braces,
		( chain ) => chain.toggleCodeBlock(),
	],
	[
		'bulletList',
		__( 'Bulleted list', 'oforum' ),
		formatListBullets,
		( chain ) => chain.toggleBulletList(),
	],
	[
		'orderedList',
		__( 'Numbered list', 'oforum' ),
		formatListNumbered,
		( chain ) => chain.toggleOrderedList(),
	],
	[
		'taskList',
		__( 'Task list', 'oforum' ),
		ticks,
		( chain ) => chain.toggleTaskList(),
	],
	[
		'heading',
		__( 'Heading', 'oforum' ),
		headingLevel3,
		( chain ) => chain.toggleHeading( { level: 3 } ),
	],
	[
		'table',
		__( 'Table', 'oforum' ),
		blockTable,
		( chain ) => chain.command( addTable ),
	],
	[
		'spoiler',
		__( 'Spoiler', 'oforum' ),
		unseen,
		( chain ) => chain.command( toggleSpoiler ),
	],
	[
		'strike',
		__( 'Strikethrough', 'oforum' ),
		formatStrikethrough,
		( chain ) => chain.toggleStrike(),
	],
	[
		'superscript',
		__( 'Superscript', 'oforum' ),
		superscript,
		( chain ) => chain.unsetSubscript().toggleSuperscript(),
	],
	[
		'subscript',
		__( 'Subscript', 'oforum' ),
		subscript,
		( chain ) => chain.unsetSuperscript().toggleSubscript(),
	],
];
