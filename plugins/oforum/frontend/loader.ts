/** All that a page loads until someone interacts: it has no dependencies, and fetches React on demand. */
import './styles/index.css';
import { loginUrl } from './globals';
import { pollCounts } from './notifications/counts';
import { followTheme } from './page/colours';
import { enhance } from './page/enhance';
import { pollThread } from './reading/pulse';

const app = () => import( './app' );

const closest = ( event: Event, selector: string ) =>
	event.target instanceof Element
		? event.target.closest< HTMLElement >( selector )
		: null;

document.addEventListener( 'click', async ( event ) => {
	const button = closest( event, '[data-of-action]' );
	if ( ! button ) {
		return;
	}
	if ( ! window.OF.loggedIn ) {
		window.location.assign( loginUrl() );
		return;
	}
	// Read now: it may be gone by the time the app has loaded.
	const selection = button.ownerDocument.defaultView?.getSelection();
	const selected = button
		.closest( '[data-of-post]' )
		?.contains( selection?.anchorNode ?? null )
		? String( selection )
		: '';

	button.setAttribute( 'aria-busy', 'true' );
	// After an update of the plugin, an old page asks for files that are gone.
	const loaded = await app().catch( () => window.location.reload() );
	await loaded?.act( button, selected );
	button.removeAttribute( 'aria-busy' );
} );

for ( const type of [ 'focusin', 'input' ] ) {
	document.addEventListener( type, ( event ) => {
		const form = closest( event, '[data-of-search]' );
		if ( form instanceof HTMLFormElement ) {
			// Without it the form still leads to the results page.
			import( './search/live-search' ).then(
				( { attach } ) => attach( form ),
				() => {}
			);
		}
	} );
}

followTheme();
enhance();
if ( document.querySelector( '[data-of-count]' ) ) {
	pollCounts();
}
if ( window.oforumBoot.liveReplies ) {
	pollThread();
}
