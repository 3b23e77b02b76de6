import { RENDERED } from '../page/enhance';
import { offerQuote } from './quote-offer';

document.addEventListener( RENDERED, () => {
	// So that the keyboard can scroll it.
	for ( const table of document.querySelectorAll< HTMLElement >(
		'.of-forum .of-prose table'
	) ) {
		table.tabIndex = 0;
	}
} );

if ( window.OF.loggedIn ) {
	offerQuote();
}
