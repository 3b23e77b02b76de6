/** Word and Outlook copy a list as paragraphs, each with its bullet or number as text. */
import { firstText } from '../format/dom';

/** Also the private characters of the Symbol and Wingdings fonts. */
export const BULLET = /^\s*[·•●◦▪■‣\uF0A7\uF0B7\uF0D8\uF0FC]\s+(?=\S)/;

interface Item {
	/** Word's name for the list. */
	list: string;
	level: number;
	/** Null for a bullet. */
	number: number | null;
}

const styleOf = ( element: Element ): string =>
	element.getAttribute( 'style' ) ?? '';

/** A bullet and the spaces after it may stand in several elements. */
function deleteBullet( paragraph: Element ): void {
	const bullet = firstText( paragraph )!;
	bullet.data = bullet.data.trimStart().slice( 1 );

	const words = firstText( paragraph )!;
	const before = paragraph.ownerDocument.createRange();
	before.setStart( paragraph, 0 );
	before.setEnd( words, words.data.search( /\S/ ) );
	if ( ! before.cloneContents().querySelector( 'img' ) ) {
		before.deleteContents();
	}
}

/** Takes the bullet or number out of a paragraph that has one. */
function takeMarker( paragraph: Element ): Item | null {
	const [ , list, level ] =
		/mso-list:\s*(l\d+)\s+level(\d)/i.exec( styleOf( paragraph ) ) ?? [];
	const marker = [ ...paragraph.querySelectorAll( 'span' ) ].find( ( span ) =>
		/mso-list:\s*ignore/i.test( styleOf( span ) )
	);

	if ( list && marker ) {
		const sign = ( marker.textContent ?? '' ).trim();
		const isNumbered = /\d|[.)]$/.test( sign );
		marker.remove();

		return {
			list,
			level: Number( level ),
			number: isNumbered
				? Number( /(\d+)\D*$/.exec( sign )?.[ 1 ] ?? 1 )
				: null,
		};
	}

	// Some browsers and mail programs drop Word's own styles.
	if (
		! BULLET.test( paragraph.textContent ?? '' ) ||
		paragraph.closest( 'li' ) ||
		paragraph.querySelector( 'br' )
	) {
		return null;
	}
	deleteBullet( paragraph );

	return { list: '', level: 1, number: null };
}

export function makeLists( root: DocumentFragment ): void {
	/** The lists that the next item may join, from the outermost. */
	let open: ( Item & { element: HTMLElement } )[] = [];

	for ( const paragraph of root.querySelectorAll( 'p' ) ) {
		const item = takeMarker( paragraph );
		if ( ! item ) {
			continue;
		}
		const follows = paragraph.previousElementSibling === open[ 0 ]?.element;
		const mayHold = ( { list, level }: Item ) =>
			level < item.level ||
			( level === item.level && list === item.list );
		open = follows ? open.filter( mayHold ) : [];

		if ( open.at( -1 )?.level !== item.level ) {
			const element = paragraph.ownerDocument.createElement(
				item.number === null ? 'ul' : 'ol'
			);
			if ( item.number !== null ) {
				element.setAttribute( 'start', String( item.number ) );
			}
			const outer = open.at( -1 )?.element.lastElementChild;
			if ( outer ) {
				outer.append( element );
			} else {
				paragraph.before( element );
			}
			open.push( { ...item, element } );
		}
		open.at( -1 )!
			.element.appendChild(
				paragraph.ownerDocument.createElement( 'li' )
			)
			.append( paragraph );
	}
}
