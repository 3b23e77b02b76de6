import { pollCounts } from './counts';

if ( document.querySelector( '[data-of-count]' ) ) {
	pollCounts();
}
