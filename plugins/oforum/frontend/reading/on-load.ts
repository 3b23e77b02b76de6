import { RENDERED } from '../page/enhance';
import { reportProgress } from './progress';
import { pollThread } from './pulse';

declare global {
	interface ForumBoot {
		liveReplies: boolean;
	}
}

document.addEventListener( RENDERED, reportProgress );

if ( window.oforumBoot.liveReplies ) {
	pollThread();
}
