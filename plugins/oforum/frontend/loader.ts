/** All that a page loads until someone interacts: it has no dependencies, and fetches React on demand. */
import './page/data';
import './styles/index.css';
import './features-on-load';
import { loginUrl } from './globals';
import { followTheme } from './page/colours';
import { selectedIn } from './page/emoji';
import { enhance } from './page/enhance';

const app = () => import( './app' );

async function press( target: unknown ): Promise< void > {
	const button =
		target instanceof Element &&
		target.closest< HTMLElement >( '[data-of-action]' );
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

document.addEventListener( 'click', ( { target } ) => press( target ) );

followTheme();
enhance();

// On a slow line the page is in use before this script arrives.
press( window.oforumLastClick );
