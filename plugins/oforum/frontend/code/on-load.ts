import { RENDERED } from '../page/enhance';
import './space.css';

// Only a page that shows code loads the highlighter.
document.addEventListener( RENDERED, () => {
	if ( document.querySelector( '.of-forum .of-prose pre' ) ) {
		// Without it, the code is still there to read.
		import( './blocks' ).then(
			( { decorateBlocks } ) => decorateBlocks(),
			() => {}
		);
	}
} );
