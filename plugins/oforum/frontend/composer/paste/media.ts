/** A post cannot show another site's images or players, which could track its readers. */
import { isUpload } from '../image-node';

export interface Unkept {
	/** How many became links. */
	linked: number;
	/** How many had no address that a link could lead to, such as a file on the writer's computer. */
	lost: number;
}

const MEDIA = 'img, iframe, video, audio, embed, object';

const EMOJI =
	/^(?:\p{RI}|\p{Extended_Pictographic}|\p{Emoji_Modifier}|\u200D|\uFE0F)+$/u;

function addressOf( media: Element ): string {
	const source = media.querySelector( 'source[src]' );
	const candidates = [
		media.getAttribute( 'src' ),
		media.getAttribute( 'data-src' ),
		media.getAttribute( 'data' ),
		source?.getAttribute( 'src' ),
	];

	return (
		candidates
			.find( ( url ) => url && /^(https?:)?\/\//i.test( url ) )
			?.replace( /^\/\//, 'https://' ) ?? ''
	);
}

/** A tracking pixel, or a spacer. */
const isInvisible = ( media: Element ): boolean =>
	[ 'width', 'height' ].some( ( side ) =>
		/^[01]$/.test( media.getAttribute( side ) ?? '' )
	);

export function linkMedia( root: DocumentFragment ): Unkept {
	const unkept = { linked: 0, lost: 0 };

	for ( const media of root.querySelectorAll( MEDIA ) ) {
		if (
			! root.contains( media ) ||
			isUpload( media.getAttribute( 'src' ) ?? '' ) ||
			isInvisible( media )
		) {
			continue;
		}
		const href = addressOf( media );
		const label = (
			media.getAttribute( 'alt' ) ||
			media.getAttribute( 'title' ) ||
			''
		).trim();
		if ( EMOJI.test( label ) ) {
			media.replaceWith( label );
			continue;
		}

		if ( href && ! media.closest( 'a[href]' ) ) {
			const link = media.ownerDocument.createElement( 'a' );
			link.setAttribute( 'href', href );
			link.textContent = label || href;
			media.replaceWith( link );
		} else {
			media.replaceWith( label || href );
		}
		unkept[ href ? 'linked' : 'lost' ]++;
	}

	return unkept;
}
