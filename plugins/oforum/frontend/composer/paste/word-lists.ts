/** Word and Outlook copy a list as paragraphs, each with its bullet or number as text. */
import { firstText } from '../format/dom';

/** Also the private characters of the Symbol and Wingdings fonts. */
export const BULLET = /^\s*[·•●◦▪■‣\uF0A7\uF0B7\uF0D8\uF0FC]\s+(?=\S)/;

interface Item {
	/** Word's name for the list. */
	list: string;
	level: number;
	/** Null for a bullet. */
	numbering: { start: number; type: string } | null;
}

const styleOf = ( element: Element ): string =>
	element.getAttribute( 'style' ) ?? '';

/** From `3.`, `2.1`, `b)` or `i.`. Only a list's first item decides, so `i.` is no letter. */
function numberingOf( sign: string ): Item[ 'numbering' ] {
	const [ , digits ] = /(\d+)\D*$/.exec( sign ) ?? [];
	const [ , letters ] = /^\(?(\p{L}+)[.)]$/u.exec( sign ) ?? [];
	if ( digits || ! letters ) {
		return digits ? { start: Number( digits ), type: '1' } : null;
	}
	const isLetter = /^[a-hj-z]$/i.test( letters );
	const type = isLetter ? 'a' : 'i';

	return {
		start: isLetter ? parseInt( letters, 36 ) - 9 : 1,
		type: /^\p{Lu}/u.test( letters ) ? type.toUpperCase() : type,
	};
}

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
		marker.remove();

		return {
			list,
			level: Number( level ),
			numbering: numberingOf( sign ),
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

	return { list: '', level: 1, numbering: null };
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
		const isAlike = ( { list, numbering }: Item ) =>
			list === item.list && ! numbering === ! item.numbering;
		const mayHold = ( outer: Item ) =>
			outer.level < item.level ||
			( outer.level === item.level && isAlike( outer ) );
		open = follows ? open.filter( mayHold ) : [];

		if ( open.at( -1 )?.level !== item.level ) {
			const element = paragraph.ownerDocument.createElement(
				item.numbering ? 'ol' : 'ul'
			);
			Object.assign( element, item.numbering );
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
