/**
 * Keeps WordPress's emoji script out of what React draws. React and the editor go on using the text nodes that the
 * script swaps for images: the editor deletes such an emoji, and React may fail on its next change.
 */
import { createRoot, type Root } from 'react-dom/client';

interface Twemoji {
	parse: ( what: unknown, ...options: unknown[] ) => unknown;
}

const EXCLUDED = 'wp-exclude-emoji';

let guarded: Twemoji | undefined;

/** The script heeds the class only on its way down from the node that changed, and in WordPress 6.1 not at all. */
function guardScript(): void {
	const { twemoji } = window as { twemoji?: Twemoji };
	if ( ! twemoji || twemoji === guarded ) {
		return;
	}
	const parse = twemoji.parse.bind( twemoji );
	twemoji.parse = ( what, ...options ) =>
		what instanceof Element && what.closest( `.${ EXCLUDED }` )
			? what
			: parse( what, ...options );
	guarded = twemoji;
}

guardScript();
// WordPress adds the script only after it has tested the browser.
document.addEventListener( 'load', guardScript, true );

export function reactRoot( container: Element ): Root {
	container.classList.add( EXCLUDED );

	return createRoot( container );
}
