/** A post has a task's tick as a character, which mail and apps can show. The editor has a checkbox in its place. */
import { TaskItem, TaskList } from '@tiptap/extension-list';
import { __ } from '@wordpress/i18n';
import { firstText } from './dom';

/** U+FE0E keeps it from being drawn as an emoji, unlike the empty box. */
export const DONE = '☑\uFE0E ';
export const OPEN = '☐ ';

const WRITTEN_TICK = /^\s*([☐☑☒][\uFE0E\uFE0F]?|\[[ xX]\](?=\s))\s?/u;

export const taskNodes = [
	TaskList.extend( {
		parseHTML: () => [ { tag: 'ul.of-tasks', priority: 51 } ],
		renderHTML: () => [ 'ul', { class: 'of-tasks' }, 0 ],
	} ),
	TaskItem.extend( {
		parseHTML: () => [ { tag: 'li[data-checked]', priority: 51 } ],
		renderHTML: ( { HTMLAttributes } ) => [ 'li', HTMLAttributes, 0 ],
	} ).configure( {
		nested: true,
		a11y: { checkboxLabel: () => __( 'Done', 'oforum' ) },
	} ),
];

/** From the editor's HTML to a post's. */
export const writeTicks = ( html: string ): string =>
	html.replace(
		/<li data-checked="(true|false)"><p>/g,
		( _, checked ) => `<li><p>${ checked === 'true' ? DONE : OPEN }`
	);

/** What an item holds itself, and not a list inside it. */
const own = ( item: Element, selector: string ): Element[] =>
	[ ...item.querySelectorAll( selector ) ].filter(
		( element ) => element.closest( 'li' ) === item
	);

/** Turns a checkbox, as GitHub, Google Docs or this editor copies it, into the character. */
function spellTick( item: Element ): void {
	const [ box ] = own( item, 'input[type=checkbox]' );
	const state =
		item.getAttribute( 'data-checked' ) ??
		item.getAttribute( 'aria-checked' );
	if ( ! box && state === null ) {
		return;
	}
	const isDone = box ? box.hasAttribute( 'checked' ) : state === 'true';
	box?.remove();
	item.removeAttribute( 'data-checked' );
	// Google Docs draws the box as an image.
	own( item, '[aria-roledescription=checkbox]' ).forEach( ( image ) =>
		image.remove()
	);

	const text = firstText( item );
	if ( text?.parentElement?.closest( 'li' ) === item ) {
		text.data = ( isDone ? DONE : OPEN ) + text.data.trimStart();
	} else {
		item.prepend( isDone ? DONE : OPEN );
	}
}

/** A bulleted list of nothing but tasks gets checkboxes. In any other list the ticks stay characters. */
export function readTicks( root: DocumentFragment ): void {
	root.querySelectorAll( 'li' ).forEach( spellTick );

	for ( const list of root.querySelectorAll( 'ul' ) ) {
		const items = [ ...list.children ].filter( ( child ) =>
			child.matches( 'li' )
		);
		const texts = items.map( firstText );
		const hasOnlyTasks =
			items.length > 0 &&
			texts.every(
				( text, index ) =>
					text?.parentElement?.closest( 'li' ) === items[ index ] &&
					WRITTEN_TICK.test( text!.data )
			);

		list.classList.toggle( 'of-tasks', hasOnlyTasks );
		if ( hasOnlyTasks ) {
			texts.forEach( ( text, index ) => {
				const [ written, tick ] = WRITTEN_TICK.exec( text!.data )!;
				items[ index ]!.setAttribute(
					'data-checked',
					String( /[☑☒x]/i.test( tick! ) )
				);
				text!.deleteData( 0, written.length );
			} );
		}
	}
}
