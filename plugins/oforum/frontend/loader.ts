/** All that a page loads until someone interacts: it has no dependencies, and fetches React on demand. */
import './styles/index.css';
import { loginUrl } from './globals';
import { pollCounts } from './notifications/counts';
import { followTheme } from './page/colours';
import { selectedIn } from './page/emoji';
import { enhance } from './page/enhance';
import { pollThread } from './reading/pulse';

const app = () => import( './app' );

const closest = ( target: unknown, selector: string ) =>
	target instanceof Element
		? target.closest< HTMLElement >( selector )
		: null;

async function press( target: unknown ): Promise< void > {
	const button = closest( target, '[data-of-action]' );
	if ( ! button ) {
		return;
	}
	if ( ! window.OF.loggedIn ) {
		window.location.assign( loginUrl() );
		return;
	}
	// Read now: it may be gone by the time the app has loaded.
	const selected = selectedIn( button.closest( '[data-of-post]' ) );

	button.setAttribute( 'aria-busy', 'true' );
	// After an update of the plugin, an old page asks for files that are gone.
	const loaded = await app().catch( () => window.location.reload() );
	await loaded?.act( button, selected );
	button.removeAttribute( 'aria-busy' );
}

function startSearch( target: unknown ): void {
	const form = closest( target, '[data-of-search]' );
	if ( form instanceof HTMLFormElement ) {
		// Without it the form still leads to the results page.
		import( './search/live-search' ).then(
			( { attach } ) => attach( form ),
			() => {}
		);
	}
}

document.addEventListener( 'click', ( { target } ) => press( target ) );
for ( const type of [ 'focusin', 'input' ] ) {
	document.addEventListener( type, ( { target } ) => startSearch( target ) );
}

followTheme();
enhance();
if ( document.querySelector( '[data-of-count]' ) ) {
	pollCounts();
}
if ( window.oforumBoot.liveReplies ) {
	pollThread();
}

// On a slow line the page is in use before this script arrives.
press( window.oforumLastClick );
startSearch( document.querySelector( ':focus' ) );
